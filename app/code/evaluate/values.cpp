#include "code/evaluate/values.h"

#include "base/overloaded.h"

#include <algorithm>

namespace frusta::code {
namespace {

class Flattener {
public:
    explicit Flattener(std::size_t most) : most_(most), visits_(4 * most + 16) {}

    void add(std::span<const Value> values, const Taint& taint, int depth) {
        for (std::size_t i = 0; i < values.size() && flat.size() < most_ && visits_ > 0; ++i) {
            --visits_;
            Value item = values[i];
            item.taint.add(taint);
            item.holds = Holds::Anything;
            if (depth == deepest || !descend(item, depth + 1)) {
                flat.push_back(std::move(item));
            }
        }
    }

    std::vector<Value> flat;

private:
    static constexpr int deepest = 5;

    bool descend(const Value& whole, int depth) {
        if (const List* list = whole.to<List>()) {
            add(list->items, whole.taint, depth);
        } else if (const auto* pointer = whole.as<Pointer>();
                   pointer != nullptr && pointer->list != nullptr && !pointer->flat && pointer->offset >= 0 &&
                   pointer->offset <= std::ssize(pointer->list->items)) {
            add(std::span(pointer->list->items).subspan(static_cast<std::size_t>(pointer->offset)),
                whole.taint, depth);
        } else if (const Record* record = whole.to<Record>();
                   record != nullptr && record->of != nullptr && !record->order.empty()) {
            for (std::size_t i = 0; i < record->order.size() && flat.size() < most_ && visits_ > 0; ++i) {
                if (const auto field = record->fields.find(record->order[i]); field != record->fields.end()) {
                    add({&field->second, 1}, whole.taint, depth);
                }
            }
        } else {
            return false;
        }
        return true;
    }

    std::size_t most_;
    std::size_t visits_; ///< Lists may be empty, or hold themselves.
};

} // namespace

void Taint::add(std::size_t remark) {
    constexpr std::size_t most = 64;
    if (std::ranges::find(remarks_, remark) != remarks_.end()) {
        return;
    }
    if (remarks_.size() < most || remark == overflow) {
        remarks_.push_back(remark);
    } else {
        add(overflow);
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

Value Heap::list(std::vector<Value> items) {
    grow(sizeof(List) + items.size() * sizeof(Value));
    return {&lists_.emplace_back(List{std::move(items)})};
}

Value Heap::matrix(Matrix content) {
    grow(sizeof(Matrix) + content.factors.size() * sizeof(Factor));
    return {&matrices_.emplace_back(std::move(content))};
}

Value Heap::text(std::string content, const Span& span) {
    grow(sizeof(Text) + content.size());
    return {&texts_.emplace_back(Text{std::move(content), span})};
}

Value Heap::record() {
    grow(sizeof(Record));
    return {&records_.emplace_back()};
}

bool isMatrix(const Value& value) {
    return value.to<Matrix>() != nullptr ||
           (value.to<List>() != nullptr && flattened({&value, 1}).size() == 16);
}

std::vector<Value> fieldsOf(const Value& value) {
    const Record* record = value.to<Record>();
    if (record == nullptr) {
        return value.to<List>() != nullptr ? value.to<List>()->items : std::vector<Value>();
    }
    std::vector<Value> fields;
    for (const std::string& name : record->order) {
        if (const auto field = record->fields.find(name); field != record->fields.end()) {
            fields.push_back(field->second);
        }
    }
    return fields;
}

std::vector<Value> flattened(std::span<const Value> values) {
    Flattener flattener(17);
    flattener.add(values, {}, 0);
    return std::move(flattener.flat);
}

std::vector<Value> allItemsOf(const Value& value, std::size_t most) {
    Flattener flattener(most);
    flattener.add({&value, 1}, {}, 0);
    return std::move(flattener.flat);
}

} // namespace frusta::code
