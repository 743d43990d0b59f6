#include "core/fit/pixel_fit.h"

#include "core/analysis/probe.h"
#include "core/base/parallel.h"
#include "core/fit/coarse_grid.h"
#include "core/fit/pixel_patches.h"

#include <numeric>

namespace beamwright {
namespace {

/// Each sharpens what the blur has softened, and makes up for the stray light of the one before.
constexpr int tracingRounds = 4;

bool isBudgeted(const Design& design, const FitScope& scope) {
    return scope.fluxBudget || scope.powerBudget || design.lamps.left.powerLimit ||
           design.lamps.right.powerLimit;
}

/// Moves each free pixel by what the lamp lacks of the target at its centre.
void tracePixels(const Design& design, Side side, const Beam& target, const FitScope& scope,
                 DesignLevels& levels) {
    const Lamp& lamp = design.lamps[side];
    Lighting lighting;
    for (const PixelRun& run : pixelRunsOf(lamp)) {
        const Pose pose = poseOf({}, run.module->aim);
        for (int round = 0; round < tracingRounds; ++round) {
            lighting = lightUp(design, levels, onlyLamp(side), lighting);
            std::vector<float> image(run.count);
            levels[side].read(run.first, image);
            inParallel(run.count, 4096, [&](std::size_t first, std::size_t end) {
                for (std::size_t pixel = first; pixel < end; ++pixel) {
                    const Direction own = run.raster().directionAt(run.raster().centreOf(pixel));
                    const Direction place = pose.toParent(own);
                    const double full = lamp.transmission * intensityAt(*run.optics().fullOn, own).value;
                    if (full > 0.0 && covers(target, place) &&
                        !scope.locked.contains({side, run.first + pixel})) {
                        const double lack =
                            intensityAt(target, place).value - intensityAt(lighting.overAngles, place).value;
                        image[pixel] = static_cast<float>(std::clamp(image[pixel] + lack / full, 0.0, 1.0));
                    }
                }
            });
            levels[side].write(run.first, image);
        }
    }
    levels[side] = quantised(lamp, levels[side]);
}

/// As `TargetFit` has it.
double residualOf(const Beam& lamp, const Beam& target) {
    Beam both = lamp;
    both.layers.insert(both.layers.end(), target.layers.begin(), target.layers.end());
    const BeamScan scan(std::move(both));
    std::vector<glm::dvec2> squares(scan.rows().size(), glm::dvec2(0.0));
    inParallel(squares.size(), 8, [&](std::size_t first, std::size_t end) {
        for (std::size_t r = first; r < end; ++r) {
            for (std::size_t c = 0; c < scan.columns().size(); ++c) {
                if (const Direction place{{scan.columns()[c]}, {scan.rows()[r]}}; covers(target, place)) {
                    const double wanted = intensityAt(target, place).value;
                    const glm::dvec2 amounts(intensityAt(lamp, place).value - wanted, wanted);
                    squares[r] += amounts * amounts * scan.areaAt(c, r);
                }
            }
        }
    });
    const glm::dvec2 sums = std::accumulate(squares.begin(), squares.end(), glm::dvec2(0.0));
    return std::sqrt(sums.x / sums.y);
}

/// The target with its pixel layers on every few of their samples, which is all that patches can follow.
Beam coarsened(Beam target) {
    for (Layer& layer : target.layers) {
        if (layer.mix->pixels) {
            const CoarseGrid coarse(layer.mix->sum.grid());
            layer.mix = makeMix({{0, 1.0F, coarse.sampled(layer.mix->sum)}});
        }
    }
    return target;
}

Result<RuleFit> fitPatchesToRule(const Design& design, const Rule& rule, const FitScope& scope,
                                 const Progress& progress) {
    const PixelPatches patches(design, scope);
    return fitSegmentsToRule(patches.design(), rule, patches.scope(), progress).map([&](RuleFit fit) {
        fit.levels = patches.spelledOut(fit.levels);
        for (std::size_t turn = 0; turn < fit.checks.size(); ++turn) {
            const LampChoice lamps = lampsInTurn(design, scope.lamps, rule)[turn];
            const auto checkOf = [&](const DesignLevels& levels) {
                return checkLamps(rule, design, levels, lamps, false);
            };
            fit.checks[turn] = checkOf(fit.levels);
            // The patches only come near the real lamp. A solution that is known is not given up for them.
            if (fit.checks[turn].verdict == Verdict::Fail && !scope.fluxBudget && !scope.powerBudget &&
                checkOf(scope.start).verdict != Verdict::Fail) {
                for (const Side side : sidesOf(lamps)) {
                    fit.levels[side] = scope.start[side];
                }
                fit.checks[turn] = checkOf(fit.levels);
                std::erase_if(fit.conflicts, [&](const Conflict& conflict) { return conflict.lamps == lamps; });
            }
            fit.aimed[turn] = checkLamps(rule, design, fit.levels, lamps, !rule.aiming.drivingBeam);
        }
        return fit;
    });
}

/// The scope for the segments alone, from these levels.
FitScope withPixelsLocked(const Design& design, FitScope scope, DesignLevels levels) {
    scope.start = std::move(levels);
    for (const Side side : bothSides) {
        for (const PixelRun& run : pixelRunsOf(design.lamps[side])) {
            for (std::size_t source = run.first; source < run.first + run.count; ++source) {
                scope.locked.emplace_hint(scope.locked.end(), SourceId{side, source});
            }
        }
    }
    return scope;
}

} // namespace

Result<RuleFit> fitPixelsToRule(const Design& design, const Rule& rule, const FitScope& scope,
                                const Progress& progress) {
    Result<RuleFit> fit = fitPatchesToRule(design, rule, scope, progress);
    if (!fit || fit->verdict() != Verdict::Fail || !fit->conflicts.empty()) {
        return fit;
    }
    // The segments may win back what rounding the pixels has cost.
    Result<RuleFit> repaired =
        fitPatchesToRule(design, rule, withPixelsLocked(design, scope, fit->levels), progress);
    return repaired && repaired->verdict() != Verdict::Fail ? repaired : fit;
}

Result<TargetFit> fitPixelsToTarget(const Design& design, const Beam& target, const FitScope& scope,
                                    const Progress& progress) {
    // The pixels trace the target's detail, the patches share it out with the segments and keep the budgets,
    // and then the pixels trace what is left.
    FitScope traced = scope;
    for (const Side side : sidesOf(scope.lamps)) {
        tracePixels(design, side, target, scope, traced.start);
    }
    const PixelPatches patches(design, traced);
    return fitSegmentsToTarget(patches.design(), coarsened(target), patches.scope(), progress)
        .map([&](const TargetFit& rough) {
            TargetFit fit{patches.spelledOut(rough.levels)};
            for (const LampChoice lamp : lampsInTurn(design, scope.lamps, {})) {
                const auto residualAt = [&](const DesignLevels& levels) {
                    return residualOf(lightUp(design, levels, lamp).overAngles, target);
                };
                double residual = residualAt(fit.levels);
                if (!isBudgeted(design, scope)) {
                    DesignLevels finer = fit.levels;
                    tracePixels(design, sidesOf(lamp).front(), target, scope, finer);
                    if (const double less = residualAt(finer); less < residual) {
                        std::tie(residual, fit.levels) = std::tie(less, finer);
                    }
                }
                fit.residual = std::max(fit.residual, residual);
            }
            return fit;
        });
}

} // namespace beamwright
