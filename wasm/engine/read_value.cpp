#include "read_value.hpp"

#include <nlohmann/json.hpp>

#include "automata/formats/timbuk.hpp"
#include "automata/word/close_alphabet.hpp"

namespace automata::engine {
namespace {

using nlohmann::json;

/// A part of the value, which knows the way to itself.
class Part {
 public:
  explicit Part(const json& value, const Part* parent = nullptr, const char* key = "value", std::size_t index = 0)
      : json_(value), parent_(parent), key_(key), index_(index) {}

  bool has(const char* key) const { return json_.contains(key); }
  bool is_array() const { return json_.is_array(); }

  /// A missing key is an empty array.
  Part operator[](const char* key) const {
    static const json empty = json::array();
    if (!json_.is_object()) fail("should be an object");
    return Part(has(key) ? json_[key] : empty, this, key);
  }

  Part at(std::size_t index) const { return Part(json_[index], this, nullptr, index); }

  template <class Visit>
  void for_each(Visit visit) const {
    if (!is_array()) fail("should be an array");
    for (std::size_t index = 0; index < json_.size(); ++index) visit(at(index));
  }

  /// A key that is not known may be what was meant as a known one, which would then be missing in silence.
  void expect_keys() const {
    constexpr std::string_view kKnown =
        "kind version alphabet states initial final transitions positions bends sources plan symbols rows columns "
        "rowTitle "
        "columnTitle rectangles elements subset operations sorts";
    const bool is_whole = has("rectangles") || has("subset") ||
                          (has("final") && (has("initial") || json_.value("kind", json()) == "tree"));
    for (auto item = json_.begin(); json_.is_object() && !is_whole && item != json_.end(); ++item) {
      if (!is_among(item.key(), kKnown)) fail("has the key " + cited(item.key()) + ", which is not known");
    }
  }

  void expect_triple(const char* shape) const {
    if (!is_array() || json_.size() != 3) fail(std::string("should be ") + shape);
  }

  std::string name() const {
    if (!json_.is_string() && !json_.is_number_integer()) fail("should be a string");
    return json_.is_string() ? json_.get<std::string>() : json_.dump();
  }

  std::string symbol() const {
    if (name().empty()) fail("is empty, which no symbol can be. The label of an ε-transition is []");
    return name();
  }

  Spelling names(std::string (Part::*read)() const = &Part::name) const {
    Spelling all;
    for_each([&](const Part& item) { all.push_back((item.*read)()); });
    return all;
  }

  [[noreturn]] void fail(const std::string& fault) const {
    throw Error(ErrorCode::Invalid, path() + " " + fault + ".");
  }

 private:
  std::string path() const {
    return (parent_ ? parent_->path() + (key_ ? "." : "") : "") + (key_ ? key_ : "[" + std::to_string(index_) + "]");
  }

  const json& json_;
  const Part* parent_;
  const char* key_;
  std::size_t index_;
};

/// Names from a list that may be declared. If it is, no other name may be used.
class Declared {
 public:
  Declared(const Part& value, const char* key, NameTable& table) : key_(key), table_(table), closed_(value.has(key)) {
    value[key].for_each([&](const Part& item) {
      if (!table.intern(item.name()).is_new) item.fail("repeats " + cited(item.name()));
    });
  }

  Id operator()(const Part& item) const {
    const Interned found = table_.intern(item.name());
    if (found.is_new && closed_) item.fail("is " + cited(item.name()) + ", which is not in " + cited(key_));
    return found.id;
  }

  Ids all(const Part& list) const {
    Ids ids;
    list.for_each([&](const Part& item) { ids.push_back((*this)(item)); });
    return ids;
  }

 private:
  const char* key_;
  NameTable& table_;
  bool closed_;
};

Automaton read_automaton(const Part& value, Budget& budget) {
  Draft draft;
  NameTable alphabet;
  const Declared state(value, "states", draft.states);
  const Declared symbol(value, "alphabet", alphabet);
  const Spelling declared = value["alphabet"].names(&Part::symbol);
  const bool is_closed = value.has("alphabet") && alphabet.find(kOther) == kNone;
  bool has_other = false;
  draft.initial = state.all(value["initial"]);
  draft.final = state.all(value["final"]);
  value["transitions"].for_each([&](const Part& t) {
    t.expect_triple("[from, label, to]");
    const Part label = t.at(1);
    const Spelling spelling = label.is_array() ? label.names(&Part::symbol) : Spelling{label.symbol()};
    const auto check = [&](const Part& letter) {
      has_other = has_other || letter.name() == kOther;
      if (letter.name() != kOther) symbol(letter);
    };
    if (label.is_array()) label.for_each(check);
    if (!label.is_array()) check(label);
    draft.transitions.push_back({state(t.at(0)), draft.labels.label(spelling), state(t.at(2))});
  });
  if (is_closed && has_other) return close_alphabet(widen(draft.finish(budget), declared, budget), budget);
  for (const std::string& name : declared) draft.labels.symbol(name);
  return draft.finish(budget);
}

Forest read_forest(const Part& value, Budget& budget) {
  TreeDraft draft;
  const Declared state(value, "states", draft.states);
  draft.final = state.all(value["final"]);
  value["symbols"].for_each([&](const Part& ranked) {
    const auto [name, arity] = timbuk::split_rank(ranked.name());
    if (arity == kNone) ranked.fail("should be a name and an arity, such as “f:2”");
    draft.symbol(name, arity);
  });
  value["transitions"].for_each([&](const Part& t) {
    t.expect_triple("[symbol, children, state]");
    Ids children = state.all(t.at(1));
    draft.add(t.at(0).symbol(), std::move(children), state(t.at(2)), budget);
  });
  return draft.finish(budget);
}

Decomposition read_relation(const Part& value, Budget& budget) {
  RelationDraft draft{value["rows"].names(), value["columns"].names()};
  value["rectangles"].for_each([&](const Part& r) {
    draft.rectangles.push_back({r.has("name") ? r["name"].name() : "", r["left"].names(), r["right"].names()});
  });
  return draft.finish(budget);
}

Algebra read_algebra(const Part& value) {
  AlgebraDraft draft;
  const Declared element(value, "elements", draft.elements);
  value["sorts"].for_each([&](const Part& sort) { draft.declare(sort["name"].name(), element.all(sort["elements"])); });
  draft.subset = element.all(value["subset"]);
  value["operations"].for_each([&](const Part& entry) {
    entry.expect_triple("[operation, arguments, value]");
    const Ids arguments = element.all(entry.at(1));
    draft.define(entry.at(0).symbol(), arguments, element(entry.at(2)));
  });
  return draft.finish();
}

}  // namespace

Value read_value(const json& given, Budget& budget) {
  const Part value(given);
  value.expect_keys();
  const Part kind_part = value["kind"];
  const std::string kind = value.has("kind") ? kind_part.name() : "word";
  if (kind == "word" && !value.has("transitions") && !value.has("states"))
    value.fail("has neither “states” nor “transitions”, so it is not an automaton");
  if (kind == "word") return read_automaton(value, budget);
  if (kind == "buchi") return as_buchi(read_automaton(value, budget));
  if (kind == "tree") return read_forest(value, budget);
  if (kind == "relation") return read_relation(value, budget);
  if (kind == "algebra") return read_algebra(value);
  kind_part.fail("is " + cited(kind) + ", not word, buchi, tree, relation or algebra");
}

}  // namespace automata::engine
