// Feedback on an answer. The first input is the answer, and the second the reference.
#include "automata/feedback/repair.hpp"

#include "automata/feedback/mistakes.hpp"
#include "call.hpp"

namespace automata::engine {
namespace {

Json describe_edit(const Edit& edit, const Automaton& mended) {
  constexpr std::array kTypes{"add-state",      "make-final", "make-non-final",
                              "add-transition", "redirect",   "remove-transition"};
  Json json = Json::object();
  json.set("type", kTypes[static_cast<std::size_t>(edit.type)]).set("state", mended.name(edit.state));
  if (edit.letter != kNone) json.set("letter", mended.alphabet()[edit.letter]);
  if (edit.to != kNone) json.set("to", mended.name(edit.to));
  if (edit.was != kNone) json.set("was", mended.name(edit.was));
  return json;
}

/// `now` is the answer with this edit and those before it.
Step step_of_edit(const Edit& edit, const Automaton& now, const Automaton& mended) {
  constexpr std::array kSteps{"repair.add-state",      "repair.make-final", "repair.make-non-final",
                              "repair.add-transition", "repair.redirect",   "repair.remove-transition"};
  Step step(kSteps[static_cast<std::size_t>(edit.type)]);
  step.with("state", mended.name(edit.state));
  Panel panel(now);
  panel.within(mended);
  if (edit.letter != kNone) step.with("letter", mended.alphabet()[edit.letter]);
  if (edit.was != kNone) step.with("was", mended.name(edit.was));
  if (edit.to == kNone) return step.show(panel.mark(Role::Focus, {edit.state}));
  return step.with("to", mended.name(edit.to))
      .show(panel.mark_edges(Role::Focus, {{edit.state, edit.letter, edit.to}}));
}

void explain_repair(const Repair& found, const Automaton& mended, Context context) {
  if (found.edits.empty() || !context.explains(mended)) return;
  context.record(
      [&] { return Step("repair.start").with("count", found.edits.size()).show(Panel(found.answer).within(mended)); });
  std::vector<Edit> done;
  for (const Edit& edit : found.edits) {
    done.push_back(edit);
    context.record([&] { return step_of_edit(edit, edited(found.answer, done, context.budget()), mended); });
  }
}

void repair_answer(Call& call) {
  const Repair found =
      repair(call.automaton(0), call.automaton(1), call.number("maxEdits"), call.context, call.flag("remove"));
  call.result.set("editCount", found.mended ? Json(found.edits.size()) : Json()).set("leastEdits", found.at_least);
  if (!found.mended) {
    Step step(found.answer.initial().empty() ? "repair.no-start" : "repair.given-up");
    step.with("least", found.at_least).with("isSpent", found.at_least <= call.number("maxEdits"));
    call.reason = step.show(Panel(found.answer));
    return;
  }
  const Automaton& mended = *found.mended;
  explain_repair(found, mended, call.context);
  Ids states;
  Transitions transitions;
  for (const Edit& edit : found.edits) {
    if (edit.to == kNone) states.push_back(edit.state);
    if (edit.to != kNone) transitions.push_back({edit.state, edit.letter, edit.to});
  }
  call.result.set("edits", mapped(found.edits, [&](const Edit& edit) { return describe_edit(edit, mended); }));
  call.reason = Step("repair.done")
                    .with("count", found.edits.size())
                    .show(Panel(mended).mark(Role::Focus, as_set(states)).mark_edges(Role::Focus, transitions));
  call.give(mended);
}

/// To six places, rounded down.
Json json_share(double share) {
  const auto millionths = static_cast<Id>(share * 1e6 + 1e-6);
  return Json::verbatim(std::to_string(millionths) + "e-6");
}

void list_mistakes(Call& call) {
  const Automaton answer = call.automaton(0);
  const Mistakes found = find_mistakes(answer, call.automaton(1), call.budget());
  const auto spelled = [&](const std::optional<Word>& word) { return found.alphabet.spell(word.value_or(Word{})); };
  Json json = Json::object();
  json.set("isWrongOnEpsilon", found.is_wrong_on_epsilon)
      .set("isTrivial", found.is_trivial)
      .set("isBlind", found.is_blind)
      .set("longest", found.longest)
      .set("acceptedShare", json_share(found.accepted_share))
      .set("refusedShare", json_share(found.refused_share))
      .set("discernment", json_share(found.discernment))
      .set("statesNeeded", found.states_needed)
      .set("classes", mapped(found.classes, spelled))
      .set("fingerprint", std::to_string(found.fingerprint));
  if (found.too_much) json.set("tooMuch", spelled(found.too_much));
  if (found.too_little) json.set("tooLittle", spelled(found.too_little));
  if (const auto& confusion = found.confusion) {
    json.set("confusion", Json::object()
                              .set("state", answer.name(confusion->state))
                              .set("first", spelled(confusion->first))
                              .set("second", spelled(confusion->second))
                              .set("suffix", spelled(confusion->suffix)));
  }
  call.result.set("mistakes", json);
  const char* type = found.too_much && found.too_little ? "mistakes.both"
                     : found.too_much                   ? "mistakes.too-much"
                     : found.too_little                 ? "mistakes.too-little"
                     : found.is_wrong_on_epsilon        ? "mistakes.epsilon"
                                                        : "mistakes.right";
  call.reason = Step(type)
                    .with("extra", spelled(found.too_much))
                    .with("lacking", spelled(found.too_little))
                    .with("isWrongOnEpsilon", found.is_wrong_on_epsilon)
                    .show(Panel(answer));
}

}  // namespace

Topic repair_operations() {
  return {"Feedback",
          {
              {"repair",
               "Repair",
               "The fewest edits that make the first, a DFA, accept the language of the second.",
               {kLanguage, kLanguage},
               may_make(kWord, "editCount leastEdits reason edits?"),
               {number("maxEdits", 40, 0, 200, "The most edits to look for."),
                flag("remove", false, "An edit may also remove a transition.")},
               repair_answer},
              {"mistakes",
               "What kind of mistake?",
               "Says whether the first accepts too much or too little of the second, and on what share of short words.",
               {kLanguage, kLanguage},
               tells("mistakes reason"),
               {},
               list_mistakes},
          }};
}

}  // namespace automata::engine
