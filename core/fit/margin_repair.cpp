#include "core/fit/margin_repair.h"

#include <algorithm>

namespace beamwright {
namespace {

class Repair {
public:
    Repair(const FitSpace& space, std::span<const LinearMargin> margins, std::span<const double> wanted,
           FitSpace::Point point)
        : space_(&space), margins_(margins), point_(std::move(point)) {
        for (const LinearMargin& margin : margins) {
            now_.push_back(margin.at(point_));
            wanted_.push_back(wanted[margin.requirement]);
        }
    }

    /// Returns whether a move helped.
    bool improve() {
        std::vector<Move> moves;
        for (std::size_t variable = 0; variable < point_.size(); ++variable) {
            for (const int steps : {-1, 1}) {
                if (const auto level = space_->stepped(point_, variable, steps)) {
                    moves.push_back(moveOf(variable, *level));
                }
            }
        }
        // A gain too small to see is not worth a dent in a smooth row.
        double least = 0.98 * lossOf(now_) - 1e-6;
        std::vector<const Move*> best;
        const auto consider = [&](std::vector<const Move*> together) {
            if (const double loss = lossOf(after(together));
                loss < least && space_->keepsBudgets(moved(together))) {
                least = loss;
                best = std::move(together);
            }
        };
        // A move that mends a broken limit, or that only a budget forbids, may do with another beside it.
        std::vector<const Move*> promising;
        for (const Move& move : moves) {
            if (move.mended > 1e-3 || lossOf(after({&move})) < least) {
                promising.push_back(&move);
            }
        }
        std::ranges::for_each(moves, [&](const Move& move) { consider({&move}); });
        for (const Move* first : best.empty() ? promising : std::vector<const Move*>()) {
            for (const Move& second : moves) {
                if (first->variable != second.variable) {
                    consider({first, &second});
                }
            }
        }
        now_ = after(best);
        point_ = moved(best);
        return !best.empty();
    }

    [[nodiscard]] const FitSpace::Point& point() const { return point_; }

private:
    struct Move {
        std::size_t variable = 0;
        double level = 0.0;
        std::vector<double> gains;
        double mended = 0.0; ///< The most that it adds to a margin that is broken.
    };

    [[nodiscard]] bool isBroken(std::size_t i) const { return wanted_[i] >= 0.0 && now_[i] < 0.0; }

    [[nodiscard]] Move moveOf(std::size_t variable, double level) const {
        Move move{variable, level, std::vector<double>(now_.size())};
        for (std::size_t i = 0; i < now_.size(); ++i) {
            move.gains[i] = margins_[i].factors[variable] * (level - point_[variable]);
            move.mended = std::max(move.mended, isBroken(i) ? move.gains[i] : 0.0);
        }
        return move;
    }

    [[nodiscard]] std::vector<double> after(const std::vector<const Move*>& moves) const {
        std::vector<double> margins = now_;
        for (const Move* move : moves) {
            std::ranges::transform(margins, move->gains, margins.begin(), std::plus<>());
        }
        return margins;
    }

    [[nodiscard]] FitSpace::Point moved(const std::vector<const Move*>& moves) const {
        FitSpace::Point point = point_;
        for (const Move* move : moves) {
            point[move->variable] = move->level;
        }
        return point;
    }

    /// Breaking a limit that can be met outweighs any loss of margin.
    [[nodiscard]] double lossOf(const std::vector<double>& margins) const {
        double loss = 0.0;
        for (std::size_t i = 0; i < margins.size(); ++i) {
            const double lacking = std::max(wanted_[i] - margins[i], 0.0);
            const double broken = wanted_[i] >= 0.0 ? std::max(1e-4 - margins[i], 0.0) : 0.0;
            loss += lacking * lacking + 1000.0 * broken;
        }
        return loss;
    }

    const FitSpace* space_;
    std::span<const LinearMargin> margins_;
    FitSpace::Point point_;
    std::vector<double> now_;
    std::vector<double> wanted_;
};

} // namespace

FitSpace::Point repairMargins(const FitSpace& space, std::span<const LinearMargin> margins,
                              std::span<const double> wanted, FitSpace::Point rounded) {
    Repair repair(space, margins, wanted, std::move(rounded));
    while (repair.improve()) {
    }
    return repair.point();
}

} // namespace beamwright
