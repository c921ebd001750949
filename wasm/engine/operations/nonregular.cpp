// Languages that are given by a description, and need not be regular.
#include "automata/nonregular/fooling_set.hpp"
#include "automata/nonregular/pumping_game.hpp"
#include "automata/nonregular/reader.hpp"
#include "call.hpp"

namespace automata::engine {
namespace {

Spelling letters_of(const std::string& word) {
  return mapped(word, [](char letter) { return std::string(1, letter); });
}

[[noreturn]] void refuse_move(const std::string& why) { throw Error(ErrorCode::Invalid, why); }

void test_membership(Call& call) {
  const auto language = nonregular::read_description(call.text("language"));
  call.result.set("alphabet", letters_of(language.letters));
  if (call.has("word")) {
    const std::string word = nonregular::read_word(call.text("word"), language);
    const bool holds = has_word(language, word, call.budget());
    call.result.set("word", letters_of(word));
    return call.verdict(holds, Step("described.word").with("word", letters_of(word)).with("accepted", holds));
  }
  nonregular::Words members = members_for(language, 3, call.budget());
  members.resize(std::min<std::size_t>(members.size(), 6));
  call.result.set("words", mapped(members, letters_of));
  call.reason = Step("described.words").with("words", mapped(members, letters_of));
}

/// "u|v|w", where w may be left out.
nonregular::Split split_in(const std::string& text, const std::string& word, const nonregular::Description& language,
                           Id p) {
  const auto parts =
      mapped(split(" " + text + " ", text.find('|') == std::string::npos ? ',' : '|'), [&](std::string_view part) {
        return nonregular::read_word(part, language, {{{'p', p}}, {}});
      });
  if (parts.size() < 2 || parts.size() > 3) refuse_move("Write the three parts with | between, as in a|ab|b.");
  const std::string begun = parts[0] + parts[1];
  if (!word.starts_with(begun) || (parts.size() == 3 && !parts[2].empty() && begun + parts[2] != word))
    refuse_move("These parts do not make up the word.");
  if (parts[1].empty()) refuse_move("The middle part, v, may not be empty.");
  if (begun.size() > p) refuse_move("Together, u and v may have at most " + grouped(p) + " letters.");
  return {parts[0], parts[1], word.substr(begun.size())};
}

void play_pumping(Call& call) {
  const auto language = nonregular::read_description(call.text("language"));
  const nonregular::PumpingGame game(language, call.budget());
  const Id p = call.has("length") ? call.number("length") : game.best_length();
  const auto word =
      call.has("word") ? nonregular::read_word(call.text("word"), language, {{{'p', p}}, {}}) : game.best_word(p);
  call.result.set("pumpingLength", p);
  if (!word) return call.verdict(true, Step("game.no-word").with("length", p));
  if (!has_word(language, *word, call.budget())) refuse_move("The word must be in the language, and this one is not.");
  if (word->size() < p) refuse_move("The word must have at least " + grouped(p) + " letters.");
  const auto split = call.has("split") ? split_in(call.text("split"), *word, language, p) : game.best_split(*word, p);
  const Id power = call.has("power") ? call.number("power") : game.best_power(split).value_or(2);
  const bool holds = has_word(language, split.pumped(power), call.budget());
  call.result.set("game", Json::object()
                              .set("u", letters_of(split.u))
                              .set("v", letters_of(split.v))
                              .set("w", letters_of(split.w))
                              .set("power", power)
                              .set("highestPower", nonregular::PumpingGame::highest_power(split)));
  call.verdict(holds, Step("game.pumped")
                          .with("length", p)
                          .with("u", letters_of(split.u))
                          .with("v", letters_of(split.v))
                          .with("w", letters_of(split.w))
                          .with("power", power)
                          .with("accepted", holds));
}

void play_fooling(Call& call) {
  constexpr Id kMostPrefixes = 12;
  const auto language = nonregular::read_description(call.text("language"));
  const auto read = [&](std::string_view text) { return nonregular::read_word(text, language); };
  const nonregular::Words prefixes = call.has("prefixes") ? mapped(split(call.text("prefixes"), ','), read)
                                                          : fooling_set(language, call.number("count"), call.budget());
  if (prefixes.size() > kMostPrefixes) refuse_move("There may be at most " + grouped(kMostPrefixes) + " prefixes.");
  Json pairs = Json::array();
  bool holds = true;
  for (Id second = 0; second < prefixes.size(); ++second) {
    for (Id first = 0; first < second; ++first) {
      if (prefixes[first] == prefixes[second]) refuse_move("The prefixes must all be different.");
      const auto suffix = suffix_between(language, prefixes[first], prefixes[second], call.budget());
      holds = holds && suffix;
      pairs.push(
          Json::object().set("pair", Ids{first, second}).set("suffix", suffix ? Json(letters_of(*suffix)) : Json()));
    }
  }
  call.result.set("words", mapped(prefixes, letters_of)).set("separations", pairs);
  call.verdict(holds, Step("game.fooling").with("words", mapped(prefixes, letters_of)).with("holds", holds));
}

}  // namespace

Topic nonregular_operations() {
  const Option language{"language", Option::Type::Text, "Such as “a^i b^j : i < j”, “w : #a = #b” or “palindromes”.",
                        std::string("a^n b^n")};
  const auto move = [](Option option) {
    option.preset = {};
    return option;
  };
  return {"Is it regular?",
          {
              {"membership",
               "In the language?",
               "Whether a word is in a language that is given by powers and counts, or else its first words.",
               {},
               tells("reason alphabet holds? word? words?"),
               {language, {"word", Option::Type::Text, "It may have powers, as in a^3 b^3."}},
               test_membership},
              {"pumping-game",
               "Pumping game",
               "Plays the moves that are not given as well as it can. It holds if the pumped word is in the language.",
               {},
               tells("holds reason pumpingLength game?"),
               {language,
                move(number("length", 0, 1, nonregular::kLongestPumpingLength, "The defender's p.")),
                {"word", Option::Type::Text, "The challenger's word, such as a^p b^p."},
                {"split", Option::Type::Text, "The defender's split, such as a|aa|abbbb."},
                move(number("power", 0, 0, 1000, "The challenger's power."))},
               play_pumping},
              {"fooling-set",
               "Fooling set",
               "Looks for a suffix that tells each two prefixes apart, and for such prefixes if none are given.",
               {},
               tells("holds reason words separations"),
               {language,
                {"prefixes", Option::Type::Text, "With commas between."},
                number("count", 5, 2, 12, "How many prefixes to look for.")},
               play_fooling},
          }};
}

}  // namespace automata::engine
