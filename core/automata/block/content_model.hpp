// XML requires every content model to be a deterministic expression. For one that is not: the clash, and then either
// a deterministic model for the same sequences of children, or why none exists.
#pragma once

#include "automata/block/block_deterministic.hpp"
#include "automata/block/mend_particle.hpp"

namespace automata {

struct ModelVerdict {
  std::optional<Clash> clash{};  ///< Nothing if the model is deterministic.
  std::optional<Expression> rewrite{};
  std::optional<Step> obstacle{};  ///< If this and `rewrite` are both missing, the model was too large to decide.
  std::optional<Id> least_block_length{};
  std::optional<Step> never{};  ///< A proof that no block length will do.
};

namespace content_models {

inline constexpr Limits kShare{.states = 100'000, .work = 100'000'000};

/// Says why the language has no deterministic expression, if it has none. Returns whether it has one.
inline bool judge_language(const Automaton& minimal, Id max_k, ModelVerdict& verdict, Context context) {
  verdict.obstacle = bw_failure(minimal, context);
  if (!verdict.obstacle) return true;
  const LeastBlockLength least = least_block_length(minimal, max_k, context);
  verdict.least_block_length = least.k;
  if (least.never) verdict.never = std::get<Step>(least.verdict);
  return false;
}

inline void number(Particle& p, Id& count) {
  p.origin = count++;
  for (Particle& part : p.parts) number(part, count);
}

/// The model with only its part at fault rewritten.
inline std::optional<Expression> mended(const Expression& model, Budget& budget) {
  if (model.is_extended() || model.has(Expression::Kind::Empty)) return std::nullopt;
  const auto leaf_of = [&](Label label) { return Particle{.kind = Particle::Kind::Element, .symbols = {label}}; };
  if (!all_of(model.atoms(), [&](Id node) { return is_symbol(model[node].label); })) return std::nullopt;
  Particle particle = particle_of(model, leaf_of);
  Id count = 0;
  number(particle, count);
  const std::optional<Particle> found = mend_model(particle, model.alphabet().size(), false, {}, budget);
  return found ? std::optional(expression_of(*found, model.alphabet())) : std::nullopt;
}

}  // namespace content_models

/// With kNone for `max_k`, blocks of any length are tried. Only the part at fault is rewritten, unless to rewrite
/// the whole takes fewer names.
inline ModelVerdict check_content_model(const Expression& model, Id max_k, Budget& budget) {
  using namespace content_models;
  const Context context(budget);
  ModelVerdict verdict{find_clash(model, context)};
  if (!verdict.clash) return verdict;
  context.attempt(kShare, [&](Context part) {
    const Automaton minimal = minimize(verdict.clash->glushkov, part);
    if (judge_language(minimal, max_k, verdict, part)) verdict.rewrite = bw_expression(minimal, true, part.budget());
    return true;
  });
  if (verdict.obstacle) return verdict;
  const auto local =
      context.attempt(kShare, [&](Context part) { return mended(model, part.budget()); }).value_or(std::nullopt);
  if (local && (!verdict.rewrite || local->atoms().size() <= verdict.rewrite->atoms().size())) verdict.rewrite = local;
  return verdict;
}

/// For a model of XML Schema. Its `remedy` has neither clash nor rewrite, which are here.
struct ParticleVerdict {
  std::optional<Competition> clash{};  ///< It points into the model.
  std::optional<Particle> rewrite{};
  bool has_expression = false;  ///< Whether its language has a deterministic expression, though no rewrite was found.
  ModelVerdict remedy{};
};

inline ParticleVerdict check_particle(const Particle& model, const Alphabet& names, AttributionRules rules, Id max_k,
                                      Budget& budget) {
  using namespace content_models;
  const Context context(budget);
  ParticleVerdict verdict{find_competition(model, rules, budget)};
  if (!verdict.clash) return verdict;
  const auto mend = [&](Context part) { return mend_model(model, names.size(), true, rules, part.budget()); };
  verdict.rewrite = context.attempt(kShare, mend).value_or(std::nullopt);
  if (verdict.rewrite) return verdict;
  context.attempt(kShare, [&](Context part) {
    const Automaton minimal = minimize(ParticleAutomaton::of(model, names, part.budget()), part);
    return verdict.has_expression = judge_language(minimal, max_k, verdict.remedy, part);
  });
  return verdict;
}

}  // namespace automata
