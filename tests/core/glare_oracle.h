#pragma once

#include "core/lamp/design.h"

/// The glare rules of docs/glare-free.md once more, written apart from the product: lux by brute force on a
/// lattice of points, and the best flux from one dense linear programme.
namespace beamwright::test::oracle {

/// In the vehicle frame, on level ground.
struct Driver {
    double x = 0.0;
    double y = 0.0;
    bool oncoming = true;
};

/// FMVSS 108 Table XXI, continued inward and outward.
[[nodiscard]] double limitFor(const Driver& driver);

/// The design's first function is the low beam, and its second the high beam.
class Glare {
public:
    /// Each protected area gets a lattice of so many steps across, and a third as many upward.
    Glare(const Design& design, const std::vector<Driver>& drivers, int steps);

    /// The highest lux, as a share of its limit.
    [[nodiscard]] double worstShare(const DesignLevels& levels) const;

    /// Whether the light above low beam takes a point over its limit, or adds over 1 % of it to one that is.
    [[nodiscard]] bool isOver(const DesignLevels& levels) const;

    /// In lm.
    [[nodiscard]] double fluxAboveLow(const DesignLevels& levels) const;

    /// The most that unquantised levels could keep. It looks only at the lattice, so the true optimum is no
    /// higher.
    [[nodiscard]] double bestFluxAboveLow() const;

    /// The same for levels that may rise by 10 points from `added`, which then becomes their part above low
    /// beam. If it is empty they are free.
    [[nodiscard]] double bestFluxAfter(std::vector<double>& added) const;

private:
    struct Point {
        std::vector<double> bySource;
        double limit = 0.0;
        double low = 0.0;

        [[nodiscard]] double allowed() const { return low > limit ? 0.01 * limit : limit - low; }
    };

    [[nodiscard]] std::vector<double> flat(const DesignLevels& levels) const;
    void addArea(const Driver& driver, int steps);
    [[nodiscard]] Point pointAt(const glm::dvec3& at, double limit) const;
    [[nodiscard]] Point justUnderLimit(glm::dvec3 under, glm::dvec3 over, double limit) const;

    const Design* design_;
    std::vector<Design> singles_; ///< Each holds one source of the design.
    std::vector<double> flux_;
    std::vector<double> low_;
    std::vector<Point> points_;
};

} // namespace beamwright::test::oracle
