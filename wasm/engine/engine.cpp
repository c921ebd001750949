#include "engine.hpp"

#include "alphabets.hpp"
#include "read_options.hpp"
#include "read_text.hpp"
#include "read_value.hpp"
#include "write_steps.hpp"
#include "write_value.hpp"

namespace automata::engine {
namespace {

using nlohmann::json;

constexpr Id kMaxJsonDepth = 200;

json parse(std::string_view text) {
  Id depth = 0;
  bool in_string = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (in_string && text[at] == '\\')
      ++at;
    else if (text[at] == '"')
      in_string = !in_string;
    else if (!in_string && (text[at] == ']' || text[at] == '}') && depth > 0)
      --depth;
    else if (!in_string && (text[at] == '[' || text[at] == '{') && ++depth > kMaxJsonDepth) {
      throw Error(ErrorCode::Limit, "The request is nested more than " + grouped(kMaxJsonDepth) + " deep.",
                  place_of(text, at, at));
    }
  }
  try {
    return json::parse(text);
  } catch (const json::parse_error& error) {
    throw Error(ErrorCode::Syntax, "The request is not valid JSON.", place_of(text, error.byte - 1, error.byte));
  } catch (const json::out_of_range&) {
    throw Error(ErrorCode::Syntax, "The request holds a number that is too large.");
  }
}

const std::string* string_at(const json& object, const char* key) {
  if (!object.contains(key)) return nullptr;
  if (!object[key].is_string()) throw Error(ErrorCode::Invalid, cited(key) + " should be a string.");
  return object[key].get_ptr<const std::string*>();
}

std::string describe(Kinds kinds) {
  const std::array phrases{"an automaton on words",
                           "an expression",
                           "a Büchi automaton",
                           "a tree automaton",
                           "a relation",
                           "an algebra",
                           "a DTD",
                           "an XML Schema"};
  Ids bits = ids_where(phrases.size(), [&](Id bit) { return (kinds >> bit & 1U) != 0; });
  const std::string last = phrases[bits.back()];
  bits.pop_back();
  return (bits.empty() ? "" : joined(bits, ", ", [&](Id bit) { return phrases[bit]; }) + " or ") + last;
}

Json offering(Json remark, const Warning& other) {
  if (!other.option.empty()) remark.set("alternative", Json::object().set(other.option, other.value));
  return other.is_former ? remark.set("isFormer", true) : remark;
}

/// One request, with those that stand among its inputs. They share one budget.
class Evaluation {
 public:
  Evaluation(KeptValues& kept, const Budget::Progress& progress) : kept_(kept), progress_(progress) {}

  std::string respond(std::string_view message) {
    for (std::size_t end = 0; end != std::string_view::npos; message.remove_prefix(end + 1)) {
      end = message.find('\0');
      parts_.push_back(message.substr(0, end));
    }
    const json request = parse(parts_[0]);
    Trace trace;
    Call call = run(request, &trace);
    report_value(call);
    report_steps(call, call.flag("steps") ? &trace : nullptr);
    if (const std::string* key = string_at(request, "keep"); key && call.value) kept_.keep(*key, *call.value);
    const auto warning = [](const Warning& w) { return offering(Json::object().set("message", w.message), w); };
    Json response = Json::object();
    response.set("ok", true).set("result", call.result).set("warnings", mapped(call.warnings, warning));
    return std::move(response).text();
  }

  /// The input of the outermost request that is being read, if one is.
  std::optional<Id> input() const { return input_; }

 private:
  Call run(const json& request, Trace* trace) {
    if (!request.is_object() || !string_at(request, "op"))
      throw Error(ErrorCode::Invalid, "A request is an object with “op” and “inputs”.");
    const Operation& operation = find_operation(*string_at(request, "op"));
    static const json no_options = json::object();
    static const json no_inputs = json::array();
    std::map<std::string, Setting> options =
        read_options(operation, request.contains("options") ? request["options"] : no_options);
    const auto limit = [&](const char* name) { return std::get<std::uint64_t>(options.at(name)); };
    if (!budget_) budget_.emplace(Limits{.states = limit("maxStates"), .work = limit("maxWork")}, progress_);
    Call call(Context(*budget_, std::get<bool>(options.at("steps")) ? trace : nullptr));
    call.options = std::move(options);

    const json& inputs = request.contains("inputs") ? request["inputs"] : no_inputs;
    if (!inputs.is_array() || inputs.size() != operation.inputs.size()) {
      throw Error(ErrorCode::Invalid, cited(operation.name) + " takes " +
                                          std::array{"no input", "one input", "two inputs"}[operation.inputs.size()] +
                                          ".");
    }
    for (Id at = 0; at < inputs.size(); ++at) {
      if (trace) input_ = at;
      if (operation.inputs[at] == kDtd || operation.inputs[at] == kSchema) {
        read_dtd_input(inputs[at], call);
        continue;
      }
      call.inputs.push_back(evaluate(inputs[at], call, inputs.size() == 1));
      const Kinds kind = 1U << call.inputs.back().index();
      if ((operation.inputs[at] & kind) == 0)
        throw Error(ErrorCode::Invalid, cited(operation.name) + " takes " + describe(operation.inputs[at]) +
                                            ", but this is " + describe(kind) + ".");
      if (operation.inputs[at] == kExpression && call.has("alphabet")) call.expression().need_plain();
    }
    if (trace) input_.reset();
    settle_alphabets(operation, call);
    if (call.inputs.size() == 2 && !call.input_if<Forest>(0) != !call.input_if<Forest>(1))
      call.warnings.push_back({"One input is on trees, so words are taken as trees too: abc is c(b(a(x)))."});
    operation.run(call);
    return call;
  }

  std::optional<std::string_view> text_of(const json& input) const {
    if (!input.contains("text")) return std::nullopt;
    const json& text = input["text"];
    if (text.is_number_unsigned() && text > 0 && text < parts_.size()) return parts_[text.get<std::size_t>()];
    return *string_at(input, "text");
  }

  void read_dtd_input(const json& input, Call& call) const {
    if (const std::string* model = input.is_object() ? string_at(input, "expression") : nullptr) {
      call.source = trimmed(*model).starts_with('(') ? *model : "(" + *model + ")";
      if (is_among(trimmed(*model), "EMPTY ANY")) call.source = "<!ELEMENT model " + *model + ">";
    } else if (const auto text = text_of(input)) {
      call.source = *text;
    } else {
      throw Error(ErrorCode::Invalid, "A DTD is given as “text”, and one content model as “expression”.");
    }
  }

  Value evaluate(const json& input, Call& call, bool is_only) {
    const std::string* key = input.is_object() ? string_at(input, "keep") : nullptr;
    if (const Value* known = key ? kept_.find(*key) : nullptr) return *known;
    Value value = make(input, call, is_only);
    if (key) kept_.keep(*key, value);
    return value;
  }

  Value make(const json& input, Call& call, bool is_only) {
    if (!input.is_object())
      throw Error(ErrorCode::Invalid, "An input is an object with “expression”, “value” or “text”.");
    if (input.contains("op")) {
      Call inner = run(input, nullptr);
      if (!inner.value) throw Error(ErrorCode::Invalid, cited(*string_at(input, "op")) + " gave nothing to work on.");
      if (!input.contains("keep")) append(call.warnings, inner.warnings);  // else they were seen when it was kept
      return *inner.value;
    }
    Call reading = call;  // an input may have options of its own on how it is read
    reading.warnings.clear();
    const bool has_options = input.contains("options");
    for (const Option& option : common_options()) {
      if (!has_options || !input["options"].contains(option.name)) continue;
      const json& given = input["options"][option.name];
      if (!given.is_null()) reading.options[option.name] = read_setting(option, given);
      if (given.is_null() && option.preset.index() == 0) reading.options.erase(option.name);
      is_only = is_only || option.name == "initial" || option.name == "final";
    }
    const std::string* expression = string_at(input, "expression");
    const auto text = text_of(input);
    if (!expression && !text && !input.contains("value")) {
      throw Error(ErrorCode::Invalid,
                  input.contains("keep")
                      ? "Nothing is kept under that key any more."
                      : "An input needs “expression”, “value” or “text”. Only the command line reads “file”.");
    }
    // A value that comes with "vouched" was read from a file in wasm/src/formats, and may have been misread.
    Reading read = input.contains("value") ? Reading{read_value(input["value"], call.budget())}
                   : expression            ? Reading{read_expression(*expression, reading)}
                                           : read_text(*text, reading);
    if (input.contains("vouched")) read.vouched = vouched_in(input["vouched"]);
    mark_ends(read.value, reading, is_only);
    if (read.vouched) check_reading(read, reading);
    append(call.warnings, reading.warnings);
    const bool has_own_alphabet = has_options && input["options"].contains("alphabet");
    return has_own_alphabet ? over_given_alphabet(read.value, reading) : std::move(read.value);
  }

  static Spelling vouched_in(const json& given) {
    const std::optional<GivenWord> names = given.is_array() ? read_word(given) : std::nullopt;
    if (!names) throw Error(ErrorCode::Invalid, "“vouched” should be an array of strings.");
    return std::get<Spelling>(*names);
  }

  KeptValues& kept_;
  const Budget::Progress& progress_;
  std::vector<std::string_view> parts_;  // the JSON, then the attached texts
  std::optional<Budget> budget_;
  std::optional<Id> input_;
};

std::string failure(const Error& error, std::optional<Id> input) {
  Json json = Json::object()
                  .set("code", std::array{"syntax", "invalid", "unsupported", "limit"}[static_cast<Id>(error.code())])
                  .set("message", error.what());
  if (error.place().line != 0)
    json.set("line", error.place().line).set("column", error.place().column).set("length", error.place().length);
  if (input) json.set("input", input);
  return Json::object().set("ok", false).set("error", offering(json, error.alternative())).text();
}

}  // namespace

std::string Engine::respond(std::string_view request, const Budget::Progress& progress) {
  Evaluation evaluation(kept_, progress);
  try {
    return evaluation.respond(request);
  } catch (const Error& error) {
    return failure(error, evaluation.input());
  } catch (const std::bad_alloc&) {
    kept_.clear();
    return failure({ErrorCode::Limit, "This is too large: there is not enough memory for it."}, {});
  } catch (const std::exception& error) {
    return failure({ErrorCode::Unsupported, error.what()}, {});
  }
}

}  // namespace automata::engine
