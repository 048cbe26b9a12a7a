#include "code/evaluate/values.h"

#include "base/overloaded.h"

#include <algorithm>

namespace frusta::code {
namespace {

void flatten(std::span<const Value> values, const Taint& taint, int depth, std::vector<Value>& flat) {
    constexpr std::size_t most = 17;
    for (const Value& value : values.first(std::min(values.size(), most))) {
        Value item = value;
        item.taint.add(taint);
        if (const List* list = value.to<List>(); list != nullptr && depth < 2 && flat.size() < most) {
            flatten(list->items, item.taint, depth + 1, flat);
        } else if (flat.size() < most) {
            flat.push_back(std::move(item));
        }
    }
}

} // namespace

void Taint::add(std::size_t remark) {
    constexpr std::size_t most = 64;
    if (remarks_.size() < most && std::ranges::find(remarks_, remark) == remarks_.end()) {
        remarks_.push_back(remark);
    }
}

void Taint::add(const Taint& other) {
    for (std::size_t i = 0; i < other.remarks_.size() && &other != this; ++i) {
        add(other.remarks_[i]);
    }
}

Role roleOf(std::string_view name) {
    const bool model = mentions(name, {"model"});
    const bool view = mentions(name, {"view", "camera"}) || name == "V" || name == "v";
    if (mentions(name, {"proj"}) || name == "P" || name == "pMatrix") {
        // "topViewProjection" is a product, but Frusta's own names end in what they are.
        return name.ends_with("View") ? Role::View
                                      : (name.ends_with("Model") ? Role::Model : Role::Projection);
    }
    if (model && view) {
        return name.ends_with("Model") ? Role::Model : Role::None;
    }
    return view ? Role::View : (model || name == "M" ? Role::Model : Role::None);
}

dmat4 Factor::matrix() const {
    return match(
        what,
        [&](const Projection& projection) {
            return projectionMatrix(projection, convention).value_or(dmat4(1));
        },
        [&](const LookAt& lookAt) { return viewMatrix(lookAt, convention.leftHanded()).value_or(dmat4(1)); },
        [](const Step& step) { return frusta::productOf({&step, 1}); },
        [](const dmat4& cells) { return cells; });
}

dmat4 productOf(std::span<const Factor> factors) {
    dmat4 product(1);
    for (const Factor& factor : factors) {
        product *= factor.matrix();
    }
    return product;
}

bool Matrix::has(Role role) const {
    return std::ranges::count(factors, role, &Factor::role) > 0;
}

Value Heap::vector(const dvec3& v, const Taint& taint) {
    return list({{Number{v.x}, taint}, {Number{v.y}, taint}, {Number{v.z}, taint}});
}

std::vector<Value> flattened(std::span<const Value> values) {
    std::vector<Value> flat;
    flatten(values, {}, 0, flat);
    return flat;
}

} // namespace frusta::code
