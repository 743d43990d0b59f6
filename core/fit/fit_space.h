#pragma once

#include "core/fit/fit.h"
#include "core/fit/programme.h"

namespace beamwright {

/// The levels of one lamp, or of both, as the variables of a programme. The design must outlive it.
class FitSpace {
public:
    using Point = std::vector<double>;

    /// Sources of `lamps` that the scope does not choose are fixed. Fails if none is free, or a budget cannot
    /// be kept.
    [[nodiscard]] static Result<FitSpace> make(const Design& design, const FitScope& scope, LampChoice lamps);

    [[nodiscard]] std::size_t size() const { return variables_.size(); }
    [[nodiscard]] std::size_t indexOf(SourceId source) const { return first_[source.side] + source.index; }
    [[nodiscard]] double transmission(Side side) const { return design_->lamps[side].transmission; }
    [[nodiscard]] Point start() const;

    /// Every free source at `level`.
    [[nodiscard]] Point withFreeAt(double level) const;

    /// With the bounds, no objective, and an inequality for each budget. Power is taken as linear through
    /// `near`.
    [[nodiscard]] Programme programme(const Point& near) const;
    [[nodiscard]] std::vector<std::string> budgetNames() const;
    /// Adds `weight` times the squared steps along each row of the matrix, and a pull toward the start.
    void addRoughness(Programme& programme, double weight) const;

    /// The nearest levels that the bits can express and that keep the budgets.
    [[nodiscard]] Point rounded(Point point) const;
    /// Between two levels of a variable; 0 for a fixed or unquantised one.
    [[nodiscard]] double stepOf(std::size_t variable) const;

    /// The level a number of steps away; nothing beyond the ends, or for a fixed or unquantised source.
    [[nodiscard]] std::optional<double> stepped(const Point& point, std::size_t variable, int steps) const;
    [[nodiscard]] bool keepsBudgets(const Point& point) const;

    void store(const Point& point, DesignLevels& levels) const;

private:
    struct Variable {
        SourceId source;
        double start = 0.0;
        bool fixed = false;
        int bits = 0;
        double flux = 0.0; ///< At 100 %, behind the lens.
        const Wiring* wiring = nullptr;
        bool inMatrix = false;
    };
    struct Budget {
        Side side = Side::Left;
        bool ofPower = false;
        double most = 0.0;
    };

    explicit FitSpace(const Design& design) : design_(&design) {}

    void addLamp(Side side, const FitScope& scope);
    [[nodiscard]] static double costOf(const Budget& budget, const Variable& variable, double level);
    [[nodiscard]] double costOf(const Budget& budget, const Point& point) const;

    const Design* design_;
    PerSide<std::size_t> first_{};
    std::vector<Variable> variables_;
    std::vector<std::pair<std::size_t, std::size_t>> neighbours_;
    std::vector<Budget> budgets_;
};

} // namespace beamwright
