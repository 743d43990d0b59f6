#include "core/base/parallel.h"
#include "core/lamp/mix.h"
#include "core/lamp/source_tiles.h"
#include "tests/core/any.h"
#include "tests/support/lamps.h"

#include <hwy/targets.h>

#include <algorithm>
#include <random>

namespace beamwright::test {
namespace {

/// Sources in windows of their own, with holes, and with intensities that lie up to 45 decades apart.
std::vector<Term> scatteredTerms(std::mt19937& random, std::size_t count, std::size_t columns,
                                 std::size_t rows) {
    const SharedGrid grid = makeGrid(Axis::even(-9, 0.1, columns), Axis::even(-9, 0.1, rows));
    std::vector<Term> terms;
    for (std::size_t i = 0; i < count; ++i) {
        Window lit{random() % columns, random() % rows};
        lit.columns = 1 + random() % (columns - lit.column);
        lit.rows = 1 + random() % (rows - lit.row);
        lit = i % 4 == 0 ? Window{0, 0, columns, rows} : lit;
        std::uniform_real_distribution decades(i % 7 == 6 ? -40.0 : -2.0, i % 3 == 0 ? 5.0 : 1.0);
        std::vector<float> samples(lit.size());
        std::ranges::generate(samples, [&] {
            return random() % 3 == 0 ? 0.0F : static_cast<float>(std::pow(10.0, decades(random)));
        });
        terms.push_back({i, 1.0F, std::make_shared<const Distribution>(grid, lit, samples)});
    }
    return terms;
}

/// Against the definition, sample by sample and in double.
bool isTheSumOfItsTerms(const Mix& mix) {
    const Grid& grid = mix.sum.grid();
    for (std::size_t row = 0; row < grid.v.size(); ++row) {
        for (std::size_t column = 0; column < grid.h.size(); ++column) {
            double exact = 0.0;
            for (const Term& term : mix.terms) {
                exact += static_cast<double>(term.weight) * term.distribution->sample(column, row);
            }
            const double underflow = exact > 0.0 ? 1e-40 : 0.0;
            if (!(std::abs(mix.sum.sample(column, row) - exact) <= 1e-5 * exact + underflow)) {
                return false;
            }
        }
    }
    const Peak peak = peakOf(mix.sum);
    return mix.peak.intensity == peak.intensity && mix.peak.direction == peak.direction;
}

std::shared_ptr<const Mix> withWeights(const Mix& mix, const std::function<float(const Term&)>& weightOf) {
    std::vector<Term> terms = mix.terms;
    std::ranges::for_each(terms, [&](Term& term) { term.weight = weightOf(term); });
    return remix(mix, terms);
}

TEST(Remix, GivesTheSumOnAnyGridInEveryInstructionSetOfThisProcessor) {
    for (const auto instructions : hwy::SupportedAndGeneratedTargets()) {
        hwy::SetSupportedTargetsForTest(instructions);
        expectAlways(
            [] {
                std::mt19937 random(anyInt(0, 1'000'000));
                auto mix = makeMix(scatteredTerms(random, anyInt(2, 40), anyInt(2, 70), anyInt(2, 19)));
                for (int step = 0; step < 12; ++step) {
                    const std::size_t rarity = step < 3 ? 1 : 15;
                    mix = withWeights(*mix, [&](const Term& term) {
                        return random() % rarity > 0 ? term.weight : static_cast<float>(random() % 4) / 3.0F;
                    });
                    RC_ASSERT(isTheSumOfItsTerms(*mix));
                }
                RC_ASSERT(!mix->records.empty());
            },
            30);
    }
    hwy::SetSupportedTargetsForTest(0);
}

TEST(Remix, AThousandEditsEqualOneFreshSumAndAllOffIsExactlyDark) {
    std::mt19937 random(84);
    auto mix = makeMix(scatteredTerms(random, 60, 50, 14));
    for (int edit = 0; edit < 1000; ++edit) {
        const std::size_t dimmed = random() % 60;
        // Mostly the small steps of a drag, which cancel nothing and so go longest without a fresh sum.
        const float step =
            std::uniform_real_distribution(-1.0F, 1.0F)(random) * (edit % 50 == 0 ? 2.0F : 0.01F);
        mix = withWeights(*mix, [&](const Term& term) {
            return term.source == dimmed ? std::clamp(term.weight + step, 0.0F, 1.0F) : term.weight;
        });
        ASSERT_TRUE(isTheSumOfItsTerms(*mix)) << edit;
    }
    for (std::size_t off = 60; off-- > 0;) {
        mix = withWeights(*mix, [&](const Term& term) { return term.source == off ? 0.0F : term.weight; });
        ASSERT_TRUE(isTheSumOfItsTerms(*mix)) << off;
    }
    EXPECT_EQ(mix->peak.intensity.value, 0.0);
}

TEST(Remix, StrayLightOfThousandsOfSourcesCountsBesideABrightOne) {
    std::vector<Term> terms(20'000, {0, 0.5F, uniform(0.001)});
    terms.front().distribution = uniform(50'000);
    auto mix = makeMix(terms);
    for (const float weight : {0.7F, 1.0F}) {
        mix = withWeights(*mix, [&](const Term&) { return weight; });
    }
    EXPECT_NEAR(mix->peak.intensity.value, 50'020.0, 0.5);
}

TEST(Remix, DoesNotDependOnTheNumberOfThreads) {
    std::mt19937 random(84);
    const auto first =
        withWeights(*makeMix(scatteredTerms(random, 40, 400, 160)), [](const Term&) { return 0.5F; });
    std::vector<std::vector<float>> sums;
    for (const int threads : {1, 8}) {
        withThreads(threads, [&] {
            sums.push_back(withWeights(*first, [](const Term&) { return 0.3F; })->sum.allSamples());
        });
    }
    EXPECT_TRUE(sums[0] == sums[1]);
}

TEST(Remix, TilesThatAreExactlyZeroAreNotKept) {
    // Lit in two opposite corners of 64 x 16 samples, however faintly.
    std::vector<float> samples(std::size_t{64} * 16);
    samples.front() = samples.back() = 1e-30F;
    const auto light =
        std::make_shared<const Distribution>(makeGrid(Axis::even(0, 1, 64), Axis::even(0, 1, 16)), samples);
    EXPECT_EQ(SourceTiles(std::vector<Term>{{0, 1.0F, light}}).size(), 2U);
}

} // namespace
} // namespace beamwright::test
