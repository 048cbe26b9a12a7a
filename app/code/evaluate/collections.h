#pragma once

#include "code/evaluate/memory.h"
#include "code/libraries/calls.h"

// Lists, texts and records, as the languages' own libraries make and change them.

namespace frusta::code {

// list_functions.cpp

/// 0 for a name that is not that of a typed array.
[[nodiscard]] int itemBytesOf(std::string_view name);
[[nodiscard]] bool isListType(std::string_view type);
/// 3 for "vec3" and its like; 0 for a type that is no vector.
[[nodiscard]] std::size_t axesOfType(std::string_view type);
/// Such as len, range, Float32Array, np.array or malloc; nothing for a call that is none of them.
[[nodiscard]] std::optional<Value> listFunction(const Call& call, Notebook& notebook);
[[nodiscard]] Value kotlinRange(std::string_view sign, Value a, Value b, Notebook& notebook);

// list_methods.cpp

/// Adds the items of `more`, or `more` itself if it is no list.
void appendItems(std::vector<Value>& items, const Value& more, Notebook& notebook);
/// As that list would hold it, if it were put there now.
[[nodiscard]] Value asItemOf(const List& list, Value item, Notebook& notebook);
/// Such as its length.
[[nodiscard]] std::optional<Value> propertyOf(const List& list, std::string_view name, Language language,
                                              double bytes);
/// Of a list or a text.
[[nodiscard]] std::optional<Value> listMethod(const Call& call, Notebook& notebook);

// list_ranges.cpp

/// C++'s algorithms, and the methods of its containers that take a range or a count.
[[nodiscard]] std::optional<Value> rangeCall(const Call& call, Notebook& notebook);

// maps.cpp

[[nodiscard]] bool isMapType(std::string_view type);
[[nodiscard]] Value pairOf(Value first, Value second, Notebook& notebook);
/// `element` is the type of its values.
[[nodiscard]] Value newMap(std::string_view element, Notebook& notebook);
/// Where the value of `key` is kept. One that is not there is `made` first.
[[nodiscard]] Place entryOf(const Value& map, const Value& key, const std::function<Value()>& made,
                            Notebook& notebook);
[[nodiscard]] std::optional<Value> mapMethod(const Call& call, Notebook& notebook);

// records.cpp

/// The field in which an object without a class keeps the setter of a property.
[[nodiscard]] std::string setterKey(std::string_view name);
/// Of a list, or of a record in the order in which they were given.
[[nodiscard]] Value keysOf(const Value& whole, Notebook& notebook);
/// Those of Python's dictionaries and of JavaScript's objects, and the functions of `Object`.
[[nodiscard]] std::optional<Value> recordCall(const Call& call, Notebook& notebook);

// texts.cpp

/// The content of a literal.
[[nodiscard]] Text unquoted(std::string_view literal, const Span& span, bool raw);
/// Of a literal such as 'a' or '\x1b', in a language where that is a number.
[[nodiscard]] std::optional<Value> letterIn(std::string_view literal);
/// As in C, a zero follows the last letter.
[[nodiscard]] Value letterOf(const Text& text, std::size_t index);
/// As a loop goes through them.
[[nodiscard]] Value lettersOf(const Value& text, Notebook& notebook);
/// As it would be printed.
[[nodiscard]] std::string wordsOf(const Value& value);
/// Nothing where that is not known.
[[nodiscard]] std::optional<bool> areSame(const Value& a, const Value& b);
/// JavaScript's typeof.
[[nodiscard]] Value typeNameOf(const Value& value, Notebook& notebook);
[[nodiscard]] std::optional<Value> textMethod(const Call& call, Notebook& notebook);
/// The operators on texts, plain lists and addresses, and the equality of what is no number.
[[nodiscard]] std::optional<Value> combinedCollections(std::string_view sign, const Value& a, const Value& b,
                                                       const Span& span, Notebook& notebook);

} // namespace frusta::code
