#pragma once

#include <initializer_list>
#include <memory>
#include <vector>

namespace beamwright {

/// A list whose copies share their items until one is edited, so that undo steps can hold long ones.
template <typename Item>
class SharedList {
public:
    using value_type = Item;

    SharedList() = default;
    SharedList(std::initializer_list<Item> items) : items_(std::make_shared<std::vector<Item>>(items)) {}
    explicit SharedList(std::vector<Item> items)
        : items_(std::make_shared<std::vector<Item>>(std::move(items))) {}

    [[nodiscard]] const std::vector<Item>& items() const {
        static const std::vector<Item> none;
        return items_ ? *items_ : none;
    }

    /// The reference must not be kept past the next copy of this list.
    [[nodiscard]] std::vector<Item>& edit() {
        if (items_.use_count() != 1) {
            items_ = std::make_shared<std::vector<Item>>(items());
        }
        return *items_;
    }

    [[nodiscard]] auto begin() const { return items().begin(); }
    [[nodiscard]] auto end() const { return items().end(); }
    [[nodiscard]] std::size_t size() const { return items().size(); }
    [[nodiscard]] bool empty() const { return items().empty(); }
    [[nodiscard]] const Item& front() const { return items().front(); }
    [[nodiscard]] const Item& back() const { return items().back(); }
    [[nodiscard]] const Item& operator[](std::size_t index) const { return items().at(index); }

    bool operator==(const SharedList& other) const {
        return items_ == other.items_ || items() == other.items();
    }

private:
    std::shared_ptr<std::vector<Item>> items_;
};

} // namespace beamwright
