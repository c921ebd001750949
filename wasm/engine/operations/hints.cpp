// What is the matter with an answer of any form. The first input is the answer, and the second the reference.
#include "automata/expression/widen.hpp"
#include "automata/feedback/blame.hpp"
#include "automata/feedback/other_letters.hpp"
#include "automata/feedback/rewrite.hpp"
#include "automata/feedback/surplus.hpp"
#include "call.hpp"

namespace automata::engine {
namespace {

/// The answer over the letters of both, if it is an expression that a person could have written sign by sign.
std::optional<Expression> written_answer(const Call& call) {
  constexpr Id kMostNodes = 200;
  const auto* e = call.input_if<std::shared_ptr<const Expression>>();
  if (!e || (*e)->is_extended() || (*e)->size() > kMostNodes) return std::nullopt;
  return widen(**e, call.automaton(1).alphabet().symbols(), false, call.budget());
}

Step pointing_at(Step step, const Expression& e, written::Stretch part) {
  const written::Row row = written::row_of(e);
  const auto text = [&](Id begin, Id end) { return written::text_of(IdSpan(row).subspan(begin, end - begin), e); };
  return step.with("before", text(0, part.begin))
      .with("part", text(part.begin, part.end))
      .with("after", text(part.end, count_of(row)));
}

void look_for_slip(Call& call) {
  const Automaton answer = call.automaton(0);
  const Automaton reference = call.automaton(1);
  const auto tell = [&](const Json& count, Step step) {
    call.result.set("editCount", count);
    call.reason = std::move(step);
  };
  if (equivalent(answer, reference, call.budget())) return tell(Id{0}, Step("mistakes.right"));
  if (const auto e = written_answer(call)) {
    const Automaton wide = widen(reference, e->alphabet().symbols(), call.budget());
    if (const auto found = find_rewriting(*e, wide, call.context)) {
      call.give_expression(written::expression_of(found->mended, e->alphabet()));
      Step step = pointing_at(Step("slip.rewrite"), *e, found->part);
      return tell(found->edits, step.with("count", found->edits).with("mended", written::text_of(found->mended, *e)));
    }
  } else if (call.input_if<Automaton>()) {
    if (const auto found = find_slip(answer, reference, call.context)) {
      call.give(found->mended);
      return tell(Id{1}, found->step);
    }
  }
  tell({}, Step("slip.none"));
}

void lay_blame(Call& call) {
  constexpr std::array kTypes{"blame.strays", "blame.ends", "blame.stuck", "blame.unfinished"};
  const auto e = written_answer(call);
  const written::Row row = e ? written::row_of(*e) : written::Row{};
  const Automaton a = e ? glushkov(written::expression_of(row, e->alphabet()), call.context.quiet())
                        : expand_blocks(call.automaton(0), call.context.quiet());
  const auto found = find_blame(a, call.automaton(1), call.budget());
  call.result.set("isFound", found.has_value());
  if (!found) {
    call.reason = Step("blame.none");
    return;
  }
  Step step(kTypes[static_cast<std::size_t>(found->type)]);
  step.with("word", found->word).with("read", Spelling(found->word.begin(), found->word.begin() + found->read));
  if (found->read < found->word.size()) step.with("letter", found->word[found->read]);
  if (!e) {
    call.reason = step.with("state", a.name(found->state)).show(Panel(a).mark(Role::Fault, {found->state}));
    return;
  }
  const Ids letters = ids_where(row.size(), [&](Id at) { return is_symbol(row[at]); });
  const Id at = found->state == 0 ? 0 : letters[found->state - 1];
  call.reason = pointing_at(step, *e, {at, found->state == 0 ? 0 : at + 1});
}

void look_for_surplus(Call& call) {
  constexpr std::array kTypes{"surplus.unreachable", "surplus.alike", "surplus.dead", "surplus.needless"};
  const Automaton a = call.automaton();
  const auto found = find_surplus(a, call.budget());
  const StateSet states = found ? found->states : StateSet{};
  call.result.set("isFound", found.has_value());
  call.reason = Step(found ? kTypes[static_cast<std::size_t>(found->type)] : "surplus.none")
                    .with("states", a.names(states))
                    .show(Panel(a).mark(Role::Focus, states));
}

void match_letters(Call& call) {
  const Automaton answer = call.automaton(0);
  const Alphabet wanted(call.automaton(1).alphabet().symbols());
  const auto image = letters_meant(answer, wanted);
  call.result.set("isFound", image.has_value());
  if (!image) {
    call.reason = Step("letters.same");
    return;
  }
  const Automaton meant = relabelled(answer, wanted, *image, call.budget());
  const Spelling foreign =
      filtered(answer.alphabet().symbols(), [&](const std::string& name) { return wanted.find(name) == kNone; });
  const Word standing_for = mapped(answer.alphabet().read(foreign), [&](Symbol x) { return (*image)[x]; });
  call.reason = Step("letters.other").with("used", foreign).with("meant", wanted.spell(standing_for));
  const auto e = written_answer(call);
  if (!e) return call.give(meant);
  const written::Row row = mapped(written::row_of(*e), [&](written::Sign sign) {
    return is_symbol(sign) ? (*image)[answer.alphabet().find(e->alphabet()[sign])] : sign;
  });
  call.give_expression(written::expression_of(row, wanted));
}

}  // namespace

Topic hint_operations() {
  const std::vector<Kinds> two{kLanguage, kLanguage};
  return {"Hints",
          {
              {"slip",
               "One slip?",
               "Looks for one slip in an automaton, or up to two in an expression, without which it would be right.",
               two,
               may_make(kLanguage, "editCount reason"),
               {},
               look_for_slip},
              {"blame",
               "Where does it go wrong?",
               "The state of the first, or the letter of its expression, at which it parts from the second.",
               two,
               tells("isFound reason"),
               {},
               lay_blame},
              {"surplus",
               "A state too many?",
               "A state that does nothing, or two that do the same.",
               {kLanguage},
               tells("isFound reason"),
               {},
               look_for_surplus},
              {"match-letters",
               "In the other's letters",
               "The first in the letters of the second, if it has capitals for them, or 0 and 1 for a and b.",
               two,
               may_make(kLanguage, "isFound reason"),
               {},
               match_letters},
          }};
}

}  // namespace automata::engine
