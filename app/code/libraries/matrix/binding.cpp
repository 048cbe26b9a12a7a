#include "code/libraries/matrix/binding.h"

#include <algorithm>
#include <numeric>

namespace frusta::code {
namespace {

char smallLetter(char letter) {
    return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
}

bool isOneOf(char letter, std::string_view letters) {
    return letters.find(letter) != std::string_view::npos;
}

/// 0 for anything but a list of two to four numbers.
std::size_t vectorLengthOf(const Value& value) {
    const List* list = value.to<List>();
    const bool fits =
        list != nullptr && list->items.size() >= 2 && list->items.size() <= 4 &&
        std::ranges::all_of(list->items, [](const Value& item) {
            return item.as<Number>() != nullptr || item.as<Open>() != nullptr || item.to<Text>() != nullptr;
        });
    return fits ? list->items.size() : 0;
}

/// An object with an x, a y and a z, or a pointer to three numbers, as a list.
Value asListIfVector(Value value, Notebook& notebook) {
    const Record* record = value.to<Record>();
    const auto* pointer = value.as<Pointer>();
    if (record != nullptr && record->fields.contains("x") && record->fields.contains("y") &&
        record->fields.contains("z")) {
        value.data =
            notebook.heap.list({record->fields.at("x"), record->fields.at("y"), record->fields.at("z")}).data;
    } else if (pointer != nullptr && pointer->list != nullptr && pointer->offset == 0) {
        value.data = pointer->list;
    }
    return value;
}

bool makesVector(const Signature& form) {
    return form.action >= Action::Origin || form.takes.find_first_of("pdPD") != std::string_view::npos;
}

bool fitsLetter(char letter, const Value& value, const Signature& form) {
    if (letter == '_' || letter == '0') {
        return value.to<List>() == nullptr;
    }
    if (const auto* open = value.as<Open>()) {
        const bool ofMatrix = open->name.ends_with("atrix") || open->name.ends_with("Mat");
        return isOneOf(letter, "moq") ? !mentions(open->name, {"fov", "fieldofview"})
                                      : letter != 'k' && !ofMatrix;
    }
    switch (letter) {
    case 'm':
    case 'k': return holdsMatrix(value);
    case 'q': return value.to<Matrix>() != nullptr || vectorLengthOf(value) == 4;
    case 'o':
        return makesVector(form) ? value.to<List>() != nullptr
                                 : value.as<Number>() == nullptr && vectorLengthOf(value) != 3;
    case 'n':
    case 'a':
    case 't': return value.as<Number>() != nullptr || value.to<Text>() != nullptr;
    default: return vectorLengthOf(value) >= (form.action >= Action::Vector ? 2U : 3U);
    }
}

/// The indices of the arguments in the order of the form's letters.
std::vector<std::size_t> orderOf(const Dialect& dialect, const Call& call) {
    std::vector<std::size_t> order(call.arguments.size());
    std::iota(order.begin(), order.end(), 0);
    if (!dialect.keywords.empty() && call.keywords.size() == order.size()) {
        const std::vector<std::string_view> words = wordsIn(dialect.keywords);
        std::ranges::stable_sort(order, {}, [&](std::size_t i) {
            return call.keywords[i].empty() ? -1 : std::ranges::find(words, call.keywords[i]) - words.begin();
        });
    }
    if (dialect.qualifiers == ".") {
        order.insert(order.begin(), call.arguments.size());
    }
    return order;
}

void bindOne(Binding& binding, char letter, Value value, const Signature& form, Notebook& notebook) {
    if (letter == '0') {
        const auto* offset = value.as<Number>();
        binding.shifted = binding.shifted || offset == nullptr || offset->value != 0;
    } else if (isOneOf(letter, "mk") || (letter == 'q' && form.action != Action::Steps)) {
        binding.matrices.push_back(std::move(value));
    } else if (isOneOf(letter, "pd")) {
        binding.point = std::move(value);
        binding.direction = letter == 'd';
    } else if (letter == 'e') {
        const dvec3 vector = notebook.vector(value);
        for (int axis = 0; axis < 3; ++axis) {
            binding.inputs.push_back({Number{.value = vector[axis], .radians = true}, value.taint});
        }
    } else if (!isOneOf(letter, "o_")) {
        binding.inputs.insert(letter == 'a' ? binding.inputs.begin() : binding.inputs.end(),
                              std::move(value));
    }
}

/// The letter of each argument, with every x and e as three numbers if `spread`.
std::optional<std::string> lettersFor(const Signature& form, std::size_t count, bool spread) {
    std::string letters;
    std::size_t needed = std::string::npos;
    for (const char letter : form.takes) {
        if (letter == '|' || letter == '*') {
            needed = letters.size();
            letters.append(letter == '*' && count > needed ? count - needed : 0, '*');
        } else {
            letters += spread && isOneOf(letter, "xe") ? "nnn" : std::string(1, letter);
        }
    }
    if (count < std::min(needed, letters.size()) || count > letters.size()) {
        return std::nullopt;
    }
    return letters.substr(0, count);
}

} // namespace

bool holdsMatrix(const Value& value) {
    return value.to<Matrix>() != nullptr || flattened({&value, 1}).size() == 16;
}

bool isAddressedTo(const Listing& listing, const Call& call, Language language) {
    const Dialect& dialect = *listing.dialect;
    if (dialect.qualifiers != ".") {
        return dialect.answersTo(call.qualifier, language) && call.receiver.to<Matrix>() == nullptr;
    }
    if (!dialect.speaks(language)) {
        return false;
    }
    const Signature& form = *listing.form;
    const char first = smallLetter(form.takes[0]);
    if (isOneOf(first, "vpd") || (first == 'o' && makesVector(form))) {
        return vectorLengthOf(call.receiver) == 3;
    }
    if (const auto* open = call.receiver.as<Open>()) {
        // Any class may have such a method, so the object's name must say that it is a matrix.
        const std::string_view name = std::string_view(open->name).substr(open->name.rfind('.') + 1);
        return first != 'k' && !isAmong(name, "Matrix Matrix4 Matrix4f Matrix44 matrix44 mat4 mat3 mat2") &&
               (mentions(name, {"matrix", "proj", "modelview"}) || name.ends_with("Mat") ||
                name.ends_with("view") || name == "mvp") &&
               !isAmong(call.name, "set get copy clone data");
    }
    return language == Language::Python ? holdsMatrix(call.receiver) : call.receiver.to<Matrix>() != nullptr;
}

std::optional<Binding> bindingOf(const Listing& listing, const Call& call, Notebook& notebook) {
    constexpr std::size_t mostArguments = 20;
    if (call.arguments.size() > mostArguments) {
        return std::nullopt;
    }
    const Signature& form = *listing.form;
    const std::vector<std::size_t> order = orderOf(*listing.dialect, call);
    for (const bool spread : {true, false}) {
        const auto letters = lettersFor(form, order.size(), spread);
        std::vector<Value> values;
        for (std::size_t i = 0; letters && i < order.size() && values.size() == i; ++i) {
            Value value = asListIfVector(
                order[i] < call.arguments.size() ? call.arguments[order[i]] : call.receiver, notebook);
            if ((*letters)[i] == '*' || fitsLetter(smallLetter((*letters)[i]), value, form)) {
                values.push_back(std::move(value));
            }
        }
        if (!letters || values.size() < order.size()) {
            continue;
        }
        if (const std::size_t top = letters->find('t'); top != std::string::npos) {
            std::swap(values[top], values[top + 1]);
        }
        Binding binding;
        for (std::size_t i = 0; i < values.size(); ++i) {
            const char letter = (*letters)[i];
            if (letter == 'o' || letter != smallLetter(letter)) {
                binding.output = order[i];
                binding.target = values[i];
            }
            bindOne(binding, smallLetter(letter), std::move(values[i]), form, notebook);
        }
        return binding;
    }
    return std::nullopt;
}

} // namespace frusta::code
