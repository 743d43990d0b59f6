#include "core/fit/programme.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace beamwright {
namespace {

using Vector = std::vector<double>;

void addScaled(std::span<double> sum, double factor, std::span<const double> terms) {
    for (std::size_t i = 0; i < sum.size(); ++i) {
        sum[i] += factor * terms[i];
    }
}

double largestOf(const Vector& values) {
    return std::accumulate(values.begin(), values.end(), 0.0,
                           [](double most, double value) { return std::max(most, std::abs(value)); });
}

/// Cholesky's factor of a symmetric matrix, of which only the lower triangle is read.
class Factor {
public:
    Factor(Vector matrix, std::size_t size) : lower_(std::move(matrix)), size_(size) {
        for (std::size_t i = 0; i < size; ++i) {
            for (std::size_t j = 0; j < i; ++j) {
                at(i, j) = (at(i, j) - dot(row(j, j), row(i, j))) / at(j, j);
            }
            // Near the optimum a pivot may cancel. A huge one in its place leaves that direction alone.
            const double pivot = at(i, i) - dot(row(i, i), row(i, i));
            at(i, i) = pivot > 1e-15 * at(i, i) ? std::sqrt(pivot) : 1e64;
        }
    }

    [[nodiscard]] Vector solve(Vector x) const {
        for (std::size_t i = 0; i < size_; ++i) {
            x[i] = (x[i] - dot(row(i, i), x)) / lower_[i * size_ + i];
        }
        for (std::size_t i = size_; i-- > 0;) {
            x[i] /= lower_[i * size_ + i];
            addScaled(std::span(x).first(i), -x[i], row(i, i));
        }
        return x;
    }

private:
    double& at(std::size_t i, std::size_t j) { return lower_[i * size_ + j]; }
    [[nodiscard]] std::span<const double> row(std::size_t i, std::size_t length) const {
        return std::span(lower_).subspan(i * size_, length);
    }

    Vector lower_;
    std::size_t size_;
};

/// Follows G x + slack = h, where G holds the inequalities, then the upper bounds, then the lower ones.
class InteriorPoint {
public:
    explicit InteriorPoint(const Programme& programme)
        : programme_(&programme), size_(programme.bounds.size()), rows_(programme.inequalities.size()),
          limits_(rows_ + 2 * size_) {
        std::ranges::transform(programme.inequalities, limits_.begin(), &Inequality::most);
        for (std::size_t j = 0; j < size_; ++j) {
            const Bounds bounds = programme.bounds[j];
            limits_[rows_ + j] = bounds.most;
            limits_[rows_ + size_ + j] = -bounds.least;
            const double inset = std::min(bounds.length() / 2.0, 1.0);
            now_.x.push_back(std::clamp(0.0, bounds.least + inset, bounds.most - inset));
        }
        const Vector used = times(now_.x);
        for (std::size_t i = 0; i < limits_.size(); ++i) {
            now_.slack.push_back(i < rows_ ? std::max(std::abs(limits_[i] - used[i]), 1.0)
                                           : limits_[i] - used[i]);
            now_.price.push_back(1.0 / now_.slack[i]);
        }
    }

    [[nodiscard]] Optimum run() {
        constexpr int mostSteps = 80;
        const double scale = 1.0 + largestOf(programme_->gradient);
        measure();
        for (int step = 0; step < mostSteps && gapOf(now_) > 1e-14; ++step) {
            if (gapOf(now_) < 1e-11 && largestOf(primalError_) < 1e-8 && largestOf(dualError_) < 1e-7 * scale) {
                break;
            }
            const Point next = advanced();
            if (!std::isfinite(gapOf(next) + dot(next.x, next.x))) {
                break;
            }
            now_ = next;
            measure();
        }
        now_.price.resize(rows_);
        return {now_.x, now_.price, largestOf(primalError_) < 1e-5};
    }

private:
    struct Point {
        Vector x;
        Vector slack;
        Vector price;
    };

    static double gapOf(const Point& point) {
        return dot(point.slack, point.price) / static_cast<double>(point.slack.size());
    }

    [[nodiscard]] Vector times(const Vector& x) const {
        Vector product(limits_.size());
        for (std::size_t i = 0; i < rows_; ++i) {
            product[i] = dot(programme_->inequalities[i].factors, x);
        }
        for (std::size_t j = 0; j < size_; ++j) {
            product[rows_ + j] = x[j];
            product[rows_ + size_ + j] = -x[j];
        }
        return product;
    }

    [[nodiscard]] Vector transposeTimes(const Vector& y) const {
        Vector product(size_);
        for (std::size_t i = 0; i < rows_; ++i) {
            addScaled(product, y[i], programme_->inequalities[i].factors);
        }
        for (std::size_t j = 0; j < size_; ++j) {
            product[j] += y[rows_ + j] - y[rows_ + size_ + j];
        }
        return product;
    }

    void measure() {
        primalError_ = times(now_.x);
        addScaled(primalError_, 1.0, now_.slack);
        addScaled(primalError_, -1.0, limits_);
        dualError_ = transposeTimes(now_.price);
        addScaled(dualError_, 1.0, programme_->gradient);
        for (std::size_t j = 0; j < size_ && !programme_->hessian.empty(); ++j) {
            dualError_[j] += dot(now_.x, std::span(programme_->hessian).subspan(j * size_));
        }
    }

    [[nodiscard]] Factor normalEquations() const {
        Vector matrix = programme_->hessian;
        matrix.resize(size_ * size_);
        const auto weightOf = [&](std::size_t i) { return now_.price[i] / now_.slack[i]; };
        for (std::size_t j = 0; j < size_; ++j) {
            const std::span<double> row = std::span(matrix).subspan(j * size_, j + 1);
            for (std::size_t i = 0; i < rows_; ++i) {
                if (const Vector& factors = programme_->inequalities[i].factors; factors[j] != 0.0) {
                    addScaled(row, weightOf(i) * factors[j], factors);
                }
            }
            row[j] += weightOf(rows_ + j) + weightOf(rows_ + size_ + j);
        }
        return {std::move(matrix), size_};
    }

    /// Newton's step that lowers each product of slack and price by `excess`.
    [[nodiscard]] Point direction(const Factor& factor, const Vector& excess) const {
        Vector pull(excess.size());
        for (std::size_t i = 0; i < pull.size(); ++i) {
            pull[i] = (excess[i] - now_.price[i] * primalError_[i]) / now_.slack[i];
        }
        Vector force = transposeTimes(pull);
        addScaled(force, -1.0, dualError_);
        Point step{factor.solve(std::move(force)), {}, Vector(excess.size())};
        step.slack = times(step.x);
        for (std::size_t i = 0; i < pull.size(); ++i) {
            step.slack[i] = -primalError_[i] - step.slack[i];
            step.price[i] = -(excess[i] + now_.price[i] * step.slack[i]) / now_.slack[i];
        }
        return step;
    }

    /// Along `step`, but at most `share` of the way to where a slack or a price would be 0.
    [[nodiscard]] Point along(const Point& step, double share) const {
        double steepest = share;
        for (std::size_t i = 0; i < limits_.size(); ++i) {
            steepest = std::max({steepest, -step.slack[i] / now_.slack[i], -step.price[i] / now_.price[i]});
        }
        Point next = now_;
        addScaled(next.x, share / steepest, step.x);
        addScaled(next.slack, share / steepest, step.slack);
        addScaled(next.price, share / steepest, step.price);
        return next;
    }

    [[nodiscard]] Point advanced() const {
        const Factor factor = normalEquations();
        Vector excess(limits_.size());
        std::ranges::transform(now_.slack, now_.price, excess.begin(), std::multiplies<>());
        const Point guess = direction(factor, excess);
        const double centring = gapOf(now_) * std::pow(gapOf(along(guess, 1.0)) / gapOf(now_), 3.0);
        for (std::size_t i = 0; i < excess.size(); ++i) {
            excess[i] += guess.slack[i] * guess.price[i] - centring;
        }
        return along(direction(factor, excess), 0.99);
    }

    const Programme* programme_;
    std::size_t size_;
    std::size_t rows_;
    Vector limits_;
    Point now_;
    Vector primalError_;
    Vector dualError_;
};

/// The same over the variables `free` alone. The others are as in `fixed`, which is 0 for the free ones.
Programme restricted(const Programme& whole, const std::vector<std::size_t>& free, const Vector& fixed) {
    const auto pick = [&](std::span<const double> all) {
        Vector picked(free.size());
        std::ranges::transform(free, picked.begin(), [&](std::size_t j) { return all[j]; });
        return picked;
    };
    Programme part;
    for (const std::size_t j : free) {
        part.bounds.push_back(whole.bounds[j]);
        part.gradient.push_back(whole.gradient[j]);
        if (!whole.hessian.empty()) {
            const auto row = std::span(whole.hessian).subspan(j * fixed.size());
            std::ranges::copy(pick(row), std::back_inserter(part.hessian));
            part.gradient.back() += dot(fixed, row);
        }
    }
    for (const auto& [factors, most] : whole.inequalities) {
        part.inequalities.push_back({pick(factors), most - dot(factors, fixed)});
    }
    return part;
}

} // namespace

double dot(std::span<const double> first, std::span<const double> second) {
    return std::transform_reduce(first.begin(), first.end(), second.begin(), 0.0);
}

Optimum minimise(const Programme& programme) {
    std::vector<std::size_t> free;
    Vector x(programme.bounds.size());
    for (std::size_t j = 0; j < x.size(); ++j) {
        if (programme.bounds[j].length() > 0.0) {
            free.push_back(j);
        } else {
            x[j] = programme.bounds[j].least;
        }
    }
    const Programme part = restricted(programme, free, x);
    if (free.empty()) {
        const auto holds = [](const Inequality& inequality) { return inequality.most >= 0.0; };
        return {x, Vector(part.inequalities.size()), std::ranges::all_of(part.inequalities, holds)};
    }
    Optimum optimum = InteriorPoint(part).run();
    for (std::size_t k = 0; k < free.size(); ++k) {
        x[free[k]] = std::clamp(optimum.x[k], part.bounds[k].least, part.bounds[k].most);
    }
    optimum.x = std::move(x);
    return optimum;
}

} // namespace beamwright
