#include "../write_steps.hpp"
#include "../write_value.hpp"
#include "automata/block/bw_expression.hpp"
#include "automata/expression/print.hpp"
#include "content_models.hpp"

namespace automata::engine {
namespace {

Option block_length() { return number("k", 2, 1, kMaxBlockLength, "The most letters in a block."); }
Option with_expression() {
  return flag("expression", true, "Also give a deterministic expression, which can be long.");
}

/// A deterministic expression for `a`, which passes the BW-test; the one given, if that is deterministic and no longer.
std::optional<Expression> deterministic_expression(Call& call, const Automaton& a, Id k, Notation notation) {
  std::optional<Expression> made =
      call.context.attempt({}, [&](Context part) { return bw_expression(a, notation != Notation::Textbook, part); });
  const auto concluding = [&](const Expression& e, bool is_given) {
    call.context.record(
        [&] { return Step("bw.expression").with("expression", print(e, notation)).with("isGiven", is_given); });
    return e;
  };
  if (!call.input_if<Automaton>() && !call.expression().is_extended()) {
    const Automaton positions = call.automaton();
    const bool will_do = is_block_deterministic(positions) && longest_label(positions) <= k;
    if (will_do && (!made || print(call.expression(), notation).size() < print(*made, notation).size()))
      return concluding(call.expression(), true);
  }
  if (made) return concluding(*made, false);
  call.warnings.push_back({"A deterministic expression exists, but is too long to write out."});
  return std::nullopt;
}

void is_deterministic_expression(Call& call) {
  const Expression& e = call.expression();
  const std::optional<Clash> clash = find_clash(e, call.context);
  if (!clash)
    return call.verdict(true, Step("clash.none")
                                  .with("k", longest_label(call.automaton()))
                                  .show(Panel(shared(e)))
                                  .show(Panel(call.automaton(), "glushkov")));
  call.result.set("witness", e.alphabet().spell(clash->word())).set("clash", Ids{clash->first.to, clash->second.to});
  call.verdict(false, explain_clash(e, *clash));
}

void bw_test(Call& call) {
  const Automaton a = call.block_automaton();
  const Automaton useful = trim(a, call.budget());
  if (useful.size() < a.size())
    call.warnings.push_back(
        {"This automaton is not trim. It is tested as it is, so a useless state can make it fail."});
  if (const std::optional<Step> failure = bw_failure(a, call.context))
    return call.verdict(false, Step(*failure).with("isStructural", true));
  const bool deterministic = is_block_deterministic(useful);
  call.verdict(true, Step("bw.passes")
                         .with("isDeterministic", deterministic)
                         .with("k", longest_label(useful))
                         .show(Panel(a).shade(Orbits(a, call.budget()).shading())));
  if (!deterministic || !call.flag("expression")) return;
  if (const auto e = deterministic_expression(call, useful, longest_label(useful), Notation::Textbook))
    call.give_expression(*e);
}

void one_unambiguous(Call& call) {
  const Automaton minimal = call.minimal();
  if (const std::optional<Step> failure = bw_failure(minimal, call.context)) return call.verdict(false, *failure);
  call.verdict(
      true,
      Step("block.yes").with("k", 1U).show(Panel(minimal, "minimal").shade(Orbits(minimal, call.budget()).shading())));
  const bool as_given = !call.input_if<Automaton>() && minimal.size() > 0;
  const Notation notation = as_given ? call.expression().notation() : Notation::Textbook;
  if (const auto e = call.flag("expression") ? deterministic_expression(call, minimal, 1, notation) : std::nullopt)
    call.give_expression(*e, notation);
}

void list_compact_automata(Call& call) {
  const Automaton minimal = call.minimal();
  const Id k = call.number("k");
  const auto census = call.context.quiet().attempt(
      {.work = 400'000'000}, [&](Context part) { return census_of_compact_automata(minimal, k, part.budget()); });
  call.result.set("count", census ? Json(census->count) : Json())
      .set("passing", census ? Json(census->passing) : Json());
  Json listed = Json::array();
  Json verdicts = Json::array();
  CompactAutomata all(minimal, k, call.budget());
  const std::uint64_t first = call.number("offset");
  std::optional<Automaton> a = all.next();
  for (std::uint64_t at = 0; a && at < first + call.number("take"); ++at, a = all.next()) {
    if (at < first) continue;
    const std::optional<Step> failure = bw_failure(*a, call.budget());
    listed.push(to_json(*a, call.budget()));
    verdicts.push(failure ? Json::object().set("holds", false).set("reason", facts_of(*failure))
                          : Json::object().set("holds", true));
    call.budget().hold(listed.text().size() * 3);
    call.context.record([&] {
      return Step("compact.candidate")
          .with("number", at + 1)
          .with("passes", !failure)
          .show(Panel(*a, "candidate").within(minimal));
    });
    if (failure) call.context.deeper().record([&] { return *failure; });
  }
  call.result.set("automata", listed).set("verdicts", verdicts).set("more", a.has_value());
}

void report(Call& call, const BlockVerdict& verdict, Id k, bool is_least = false) {
  const auto* a = std::get_if<Automaton>(&verdict);
  if (!a) return call.verdict(false, std::get<Step>(verdict));
  Step yes = Step("block.yes").with("k", k).show(Panel(*a).shade(Orbits(*a, call.budget()).shading()));
  if (is_least) yes.with("isLeast", true);
  call.verdict(true, yes);
  if (const auto e = call.flag("expression") ? deterministic_expression(call, *a, k, Notation::Textbook) : std::nullopt)
    call.give_expression(*e);
  call.give(*a);
}

void block_deterministic(Call& call) {
  const auto method = call.choice<BlockMethod>(
      "method", {{"orbits", BlockMethod::OrbitSearch}, {"enumeration", BlockMethod::Enumeration}});
  report(call, decide_block_determinism(call.minimal(), call.number("k"), method, call.context), call.number("k"));
}

void least_length(Call& call) {
  LeastBlockLength least = least_block_length(call.minimal(), bound_of(call), call.context);
  call.result.set("k", least.k).set("maxK", call.number("maxK")).set("never", least.never);
  if (!least.k && !least.never) std::get<Step>(least.verdict).with("isBound", true).with("isOpen", least.is_open);
  if (least.is_open) call.warnings.push_back({"This is too large to tell whether longer blocks would do."});
  report(call, least.verdict, least.k.value_or(0), true);
}

}  // namespace

Topic block_operations() {
  const Option bound = number("maxK", 4, 1, kMaxBlockLength, "The longest blocks to try.");
  const Option unbounded = flag("unbounded", false, "Try blocks of any length, whatever maxK is.");
  return {"Block determinism",
          {
              {"is-deterministic-expression",
               "Is the expression deterministic?",
               "Looks for two positions that compete for the same input.",
               {kExpression},
               tells("holds reason witness? clash?"),
               {},
               is_deterministic_expression},
              {"one-unambiguous",
               "Is the language one-unambiguous?",
               "Decides whether some deterministic expression without blocks denotes it, and gives one.",
               {kLanguage},
               may_make(kExpression, "holds reason"),
               {with_expression()},
               one_unambiguous},
              {"block-deterministic",
               "Is it k-block deterministic?",
               "Decides whether some deterministic expression with blocks of up to k letters denotes it.",
               {kLanguage},
               may_make(kWord, "holds reason expression? notation?"),
               {block_length(),
                choice("method", {"orbits", "enumeration"},
                       "The orbit search, or the paper's enumeration of compact automata."),
                with_expression()},
               block_deterministic},
              {"least-block-length",
               "Least block length",
               "The least k for which the language is k-block deterministic, or a proof that there is none.",
               {kLanguage},
               may_make(kWord, "holds reason k maxK never expression? notation?"),
               {bound, unbounded, with_expression()},
               least_length},
              {"bw-test",
               "BW-test",
               "Tests the automaton as it is, orbit by orbit and cut by cut.",
               {kLanguage},
               may_make(kExpression, "holds reason"),
               {with_expression()},
               bw_test},
              {"transition-automaton",
               "k-transition automaton",
               "The minimal DFA with an edge for every block of up to k letters.",
               {kLanguage},
               makes(kWord),
               {block_length()},
               [](Call& call) { call.give(transition_automaton(call.minimal(), call.number("k"), call.context)); }},
              {"compact-automata",
               "Compact automata",
               "Lists the trim compact deterministic k-block automata of the language, each with its BW-test.",
               {kLanguage},
               tells("count passing automata verdicts more"),
               {block_length(), number("offset", 0, 0, 1'000'000'000, "How many to pass over."),
                number("take", 12, 0, 10'000, "How many to return.")},
               list_compact_automata},
              {"check-dtd",
               "Check a DTD",
               "Tests every content model, and rewrites those that are not deterministic.",
               {kDtd},
               tells("holds elements unchecked"),
               {{"modules", Option::Type::Files, "The files that the DTD refers to."}, bound, unbounded},
               check_dtd},
              {"check-schema",
               "Check an XML Schema",
               "Tests every content model for Unique Particle Attribution, and rewrites those that break it.",
               {kSchema},
               tells("holds elements unchecked schemaVersion"),
               {{"modules", Option::Type::Files, "The files that the schema includes, imports or redefines."},
                {"self", Option::Type::Text, "The schema's own file name, if one of those refers back to it."}},
               check_schema},
          }};
}

}  // namespace automata::engine
