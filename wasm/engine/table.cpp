#include "table.hpp"

#include <array>

#include "automata/base/budget.hpp"
#include "automata/base/spellings.hpp"

namespace automata::engine {
namespace {

constexpr std::array kTopics{classical_operations,  rational_operations,   textbook_operations,  closures_operations,
                             nonregular_operations, repair_operations,     hint_operations,      block_operations,
                             compaction_operations, reversible_operations, universal_operations, predictable_operations,
                             rectangle_operations,  tree_operations,       view_operations};

/// Made when it is first looked into. To make them all would be half the time of a first request.
const Topic& topic_at(std::size_t place) {
  static std::array<std::optional<Topic>, kTopics.size()> made;
  if (!made[place]) made[place] = kTopics[place]();
  return *made[place];
}

Json describe_option(const Option& option) {
  const std::array types{"flag", "number", "choice", "text", "state", "states", "word", "words", "files"};
  Json json = Json::object()
                  .set("name", option.name)
                  .set("type", types[static_cast<Id>(option.type)])
                  .set("description", option.description);
  std::visit(
      [&]<class Preset>(const Preset& preset) {
        if constexpr (!std::is_same_v<Preset, std::monostate>) json.set("default", preset);
      },
      option.preset);
  if (option.type == Option::Type::Choice) json.set("choices", option.choices);
  if (option.type == Option::Type::Number) json.set("least", option.least).set("most", option.most);
  if (option.only_for != kAnyValue) json.set("onlyFor", names_of(option.only_for));
  return json;
}

Json describe_outcome(const Outcome& outcome) {
  std::array<std::vector<std::string_view>, 2> keys;
  for (std::string_view key : split(outcome.keys, ' '))
    keys[key.ends_with('?')].push_back(key.substr(0, key.find('?')));
  return Json::object()
      .set("kinds", names_of(outcome.kinds))
      .set("isCertain", outcome.is_certain)
      .set("keys", keys[0])
      .set("optionalKeys", keys[1]);
}

Option without_default(Option option) {
  option.preset = {};
  return option;
}

}  // namespace

const std::vector<Option>& common_options() {
  static const std::vector<Option> options{
      flag("steps", false, "Also return the steps, with their pictures."),
      flag("figures", false, "Also return the pictures of the reason, and the origins of states."),
      flag("summary", false, "Return the counts in place of the automaton."),
      without_default(number("summaryAbove", 0, 0, kNone, "Do so only for a result with more states than this.")),
      number("maxStates", Limits{}.states, 1, 50'000'000, "The most states that may be built."),
      number("maxWork", Limits{}.work, 1, 1'000'000'000'000,
             "The most work that may be done, in units of about a nanosecond."),
      choice("notation", {"auto", "textbook", "programmer", "dtd", "regex"}, "How to read expressions."),
      without_default(choice("strict",
                             {"textbook", "programmer", "dtd", "regex", "mixed", "mixed-classes", "mixed-programmer"},
                             "Read expressions in this syntax alone, with no guess and no warning.")),
      without_default(choice("match", {"whole", "search"},
                             "Whether a regex must match the whole word, as it does by default, or be found in it.")),
      {"signs", Option::Type::Text, "What doubtful signs mean, as a warning offers it: “e=epsilon /=union”."},
      {"alphabet", Option::Type::Word,
       "The symbols that there are, beside those of the input. Σ, “.”, [^a] and ⟨other⟩ range over them."},
      choice("format",
             {"auto",  "text",    "expression", "json", "jflap", "dot",  "mermaid",    "tikz",   "csv",  "markdown",
              "latex", "aligned", "grammar",    "att",  "hoa",   "fado", "definition", "timbuk", "mata", "designer"},
             "The format of a file, where its content misleads."),
      choice("labels", {"auto", "literal", "lists", "words", "expressions", "plain", "exact"},
             "Whether a doubtful label of a file is one symbol, a list of symbols, a word or an expression."),
      choice("labelAt", {"middle", "last"}, "Where the label stands in a line of three names."),
      choice("sets", {"names", "split"}, "Whether {p,q} in a file is the name of one state, or a list of states."),
      choice("bar", {"letter", "union"}, "What | means in a JFLAP expression."),
      choice("timbuk", {"auto", "tree"},
             "Whether a Timbuk file that looks like an automaton on words stays one on trees."),
      {"initial", Option::Type::States, "The initial states, for a file that marks none; the start of a grammar."},
      {"final", Option::Type::States, "The final states, for a file that marks none."},
      without_default(choice("to", {"text", "timbuk", "mata", "grammar", "att"},
                             "Also return the result as `text` in this format."))};
  return options;
}

const Operation& find_operation(const std::string& name) {
  const Operation* nearest = nullptr;
  std::ptrdiff_t most_shared = 2;
  for (std::size_t place = 0; place < kTopics.size(); ++place) {
    for (const Operation& operation : topic_at(place).operations) {
      if (operation.name == name) return operation;
      const auto shared =
          std::mismatch(name.begin(), name.end(), operation.name.begin(), operation.name.end()).first - name.begin();
      if (shared <= most_shared) continue;
      most_shared = shared;
      nearest = &operation;
    }
  }
  throw Error(ErrorCode::Unsupported, "There is no operation " + cited(name) + "." +
                                          (nearest ? " Did you mean " + cited(nearest->name) + "?" : ""));
}

std::vector<std::string> names_of(Kinds kinds) {
  return mapped(ids_where(kind_names().size(), [&](Id bit) { return (kinds >> bit & 1U) != 0; }),
                [](Id bit) { return kind_names()[bit]; });
}

Json describe_table() {
  Json operations = Json::array();
  for (std::size_t place = 0; place < kTopics.size(); ++place) {
    const Topic& topic = topic_at(place);
    for (const Operation& operation : topic.operations) {
      operations.push(Json::object()
                          .set("name", operation.name)
                          .set("topic", topic.name)
                          .set("title", operation.title)
                          .set("description", operation.description)
                          .set("inputs", mapped(operation.inputs, names_of))
                          .set("result", describe_outcome(operation.outcome))
                          .set("options", mapped(operation.options, describe_option)));
    }
  }
  Json plain_spellings = Json::object();
  for (const auto& [sign, plain] : spellings()) plain_spellings.set(sign, plain);
  return Json::object()
      .set("operations", operations)
      .set("commonOptions", mapped(common_options(), describe_option))
      .set("spellings", plain_spellings);
}

}  // namespace automata::engine
