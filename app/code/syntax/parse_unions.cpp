#include "code/syntax/parser.h"

#include <algorithm>

namespace frusta::code {
namespace {

using Fields = std::vector<const Node*>;

void addFieldsOf(const Node& node, Fields& fields) {
    if (node.kind == Node::Kind::Declare) {
        fields.push_back(&node);
    }
    for (const Node* part : node.kind == Node::Kind::Group ? node.parts : Fields()) {
        addFieldsOf(*part, fields);
    }
}

bool isOneArray(const Fields& fields) {
    return fields.size() == 1 && fields[0]->extents.size() == 1;
}

bool isScalarLike(const Node& field, const Node& other) {
    return field.extents.empty() && field.type == other.type && field.pointers == other.pointers;
}

} // namespace

/// The members of a union: one set of fields that holds the numbers, and an Overlay for each of the others.
Parser::Nodes Parser::overlaid(const Nodes& members, std::size_t first) {
    std::vector<Nodes> readings;
    Nodes kept;
    for (const Node* member : members) {
        Nodes fields;
        addFieldsOf(*member, fields);
        if (fields.empty() || fields[0]->isStatic) {
            kept.push_back(member);
        } else if (member->word == "struct") {
            readings.push_back(fields);
        } else {
            for (const Node* field : fields) {
                readings.push_back({field});
            }
        }
    }
    if (readings.empty()) {
        return kept;
    }
    const auto array = std::ranges::find_if(readings, isOneArray);
    const Nodes& held = array == readings.end() ? readings[0] : *array;
    kept.insert(kept.end(), held.begin(), held.end());
    const Node* all = make(Kind::Group, first, held);
    for (const Nodes& reading : readings) {
        bool aligned = true;
        for (std::size_t i = 0; i < reading.size() && &reading != &held; ++i) {
            const Node* under = isOneArray(held) ? held[0] : held[std::min(i, held.size() - 1)];
            aligned = aligned && isScalarLike(*reading[i], *under) &&
                      (isOneArray(held) || (i < held.size() && under->extents.empty()));
            Node* overlay = make(Kind::Overlay, first, {aligned ? under : all}, reading[i]->word);
            overlay->item = aligned && isOneArray(held) ? static_cast<int>(i) : -1;
            kept.push_back(overlay);
        }
    }
    return kept;
}

} // namespace frusta::code
