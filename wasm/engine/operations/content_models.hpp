// The operations check-dtd and check-schema, which give one kind of report.
#pragma once

#include "../write_steps.hpp"
#include "automata/block/content_model.hpp"
#include "automata/expression/print.hpp"
#include "automata/expression/reader.hpp"
#include "automata/formats/dtd.hpp"
#include "automata/formats/particles.hpp"

namespace automata::engine {

/// The longest blocks to try, or kNone.
inline Id bound_of(const Call& call) { return call.flag("unbounded") ? kNone : call.number("maxK"); }

inline void add_obstacle(const ModelVerdict& verdict, Json& entry) {
  if (verdict.obstacle)
    entry.set("obstacle", facts_of(*verdict.obstacle))
        .set("leastBlockLength", verdict.least_block_length)
        .set("never", verdict.never.has_value());
  if (verdict.never) entry.set("proof", facts_of(*verdict.never));
}

/// The keys of one element, after its name and place.
inline void check_model(const std::string& text, bool is_in_dtd, Json& entry, bool& all_hold, Call& call) {
  if (is_in_dtd) dtd::check_content_spec(text);
  if (text == "ANY") {
    entry.set("holds", true);
    return;
  }
  const Expression model =
      notations::read(text, {.notation = Notation::Dtd, .is_in_dtd = is_in_dtd}, {}, call.budget());
  const ModelVerdict verdict = check_content_model(model, bound_of(call), call.budget());
  entry.set("holds", !verdict.clash);
  if (!verdict.clash) return;
  all_hold = false;
  const Ids atoms = model.atoms();
  const auto span = [&](const Edge& edge) {
    const Expression::Span bytes = model[atoms[edge.to - 1]].span;
    return Ids{count_code_points(text.substr(0, bytes.begin)), count_code_points(text.substr(0, bytes.end))};
  };
  entry.set("reason", facts_of(explain_clash(model, *verdict.clash)))
      .set("spans", std::vector{span(verdict.clash->first), span(verdict.clash->second)});
  if (verdict.rewrite) entry.set("rewrite", print(*verdict.rewrite, Notation::Dtd));
  add_obstacle(verdict, entry);
}

inline void check_dtd(Call& call) {
  const Files modules = call.has("modules") ? std::get<Files>(call.options.at("modules")) : Files{};
  const bool is_one_model = trimmed(call.source).starts_with('(');
  Json elements = Json::array();
  bool all_hold = true;
  const std::string source = is_one_model ? "<!ELEMENT model " + call.source + ">" : call.source;
  dtd::Reader reader(modules, call.warnings, call.budget());
  for (const ElementDeclaration& element : reader.read(source)) {
    Json entry = Json::object().set("name", element.name).set("model", element.model).set("line", element.line);
    if (!element.file.empty()) entry.set("file", element.file);
    try {
      check_model(element.model, !is_one_model, entry, all_hold, call);
    } catch (const Error& error) {
      const std::string where =
          "In the content model of " + cited(element.name) + (element.file.empty() ? "" : " in " + cited(element.file));
      throw Error(error.code(), where + ": " + error.what(), {element.line, 1, 9});
    }
    elements.push(entry);
  }
  if (elements.text() == "[]") call.warnings.push_back({"No element is declared here."});
  call.result.set("holds", all_hold && reader.unchecked().empty())
      .set("elements", elements)
      .set("unchecked", reader.unchecked());
}

/// A count, or null for none.
inline Json count_json(Occurs count) { return count == kUnbounded ? Json() : Json(count); }

/// A leaf is the number of its origin.
inline Json stretch_json(const ElementRun& stretch) {
  if (stretch.leaf) return stretch.leaf->origin;
  return Json::object().set("repeats", stretch.repeats).set("parts", mapped(stretch.parts, stretch_json));
}

/// What is taken over as it was has no parts here.
inline Json rewrite_json(const Particle& p) {
  Json json = Json::object().set("least", p.least).set("most", count_json(p.most));
  if (p.origin != kNone) json.set("origin", p.origin);
  if (p.origin != kNone && !p.is_changed) return json;
  return json.set("kind", p.kind == Particle::Kind::Choice ? "choice" : "sequence")
      .set("parts", mapped(p.parts, rewrite_json));
}

/// wasm/src/schema has read the XML, and puts names, places and XSD for the numbers in this result.
inline void check_schema(Call& call) {
  Json elements = Json::array();
  for (std::string_view line : split(call.source, '\n')) {
    if (line.empty()) continue;
    const ListedModel listed = read_particles(line, call.budget());
    const ParticleVerdict verdict =
        check_particle(listed.model, listed.names, {listed.elements_win}, kNone, call.budget());
    Json entry = Json::object().set("holds", !verdict.clash);
    if (const std::optional<Competition>& clash = verdict.clash) {
      entry.set("rivals", Ids{clash->first->origin, clash->second->origin})
          .set("contested", listed.names[clash->symbol]);
      if (clash->before) entry.set("before", stretch_json(*clash->before));
      if (verdict.rewrite) entry.set("mended", rewrite_json(*verdict.rewrite));
      if (verdict.has_expression) entry.set("hasExpression", true);
      add_obstacle(verdict.remedy, entry);
    }
    elements.push(entry);
  }
  call.result.set("elements", elements);
}

}  // namespace automata::engine
