// The public files, against the values of an independent reader.

#include "core/base/text.h"
#include "core/formats/photometry_formats.h"
#include "core/import/module_import.h"
#include "tests/support/files.h"

#include <cstdlib>
#include <locale>

namespace beamwright::test {
namespace {

/// Runs in the locale that is its parameter, as the window runs in the user's.
class PublicPhotometry : public ::testing::TestWithParam<const char*> {
protected:
    void SetUp() override {
        if (publicPhotometry().empty()) {
            GTEST_SKIP() << noPublicPhotometry;
        }
        if (std::string_view(GetParam()) != "C") {
            ASSERT_EQ(std::system(("localedef -i de_DE -f UTF-8 " + (scratch / GetParam()).string()).c_str()),
                      0);
            setenv("LOCPATH", scratch.folder().c_str(), 1);
            std::locale::global(std::locale(GetParam()));
            ASSERT_EQ(std::to_string(0.5), "0,500000");
        }
    }

    void TearDown() override { std::locale::global(std::locale::classic()); }

    Scratch scratch;
};

TEST_P(PublicPhotometry, AgreesWithTheIndependentReader) {
    const auto rows = plainCells(publicPhotometry() / "expected.tsv", '\t');
    ASSERT_GT(rows.size(), 100U);
    std::optional<ImportedModule> imported;
    for (const auto& row : std::span(rows).subspan(1)) {
        const auto number = [&](std::size_t column) { return valueOf(parseNumber(row.at(column))); };
        if (!imported || imported->files[0].name != row[0]) {
            imported = valueOf(importModule(std::vector{publicPhotometry() / row[0]}));
        }
        const Measurement& measured = imported->files[0].measurement;
        const Distribution& ours = *imported->module.sources[0].distribution;
        EXPECT_NEAR(valueOf(intensityInOwnAngles(measured, number(3), number(4))).value, number(5),
                    1e-5 * number(5))
            << row[0];
        EXPECT_NEAR(fluxOf(*measured.polar).value / number(2), 1.0, 0.02) << row[0];
        EXPECT_NEAR(fluxOf(ours).value / fluxOf(*measured.polar).value, 1.0, 0.005) << row[0];
        EXPECT_NEAR(peakOf(ours).intensity.value / peakOf(*measured.polar).intensity.value, 1.0, 0.01)
            << row[0];
    }
}

TEST_P(PublicPhotometry, KeepsItsFluxAndPeakThroughEveryFormatThatIsWritten) {
    const auto lightIn = [](const Path& path) {
        return valueOf(importModule(std::vector{path})).module.sources[0].distribution;
    };
    for (const char* name : {"auto_stanley_lowbeam_typeA.ies", "ldt_isym3_trilux_utf8.ldt"}) {
        const SharedDistribution light = lightIn(publicPhotometry() / name);
        for (const char* out : {"a.ies", "a.ldt", "a.csv", "a.exr"}) {
            valueOf(writePhotometry(scratch / out, *light, name));
            const SharedDistribution read = lightIn(scratch / out);
            EXPECT_NEAR(fluxOf(*read).value / fluxOf(*light).value, 1.0, 1e-4) << name << " as " << out;
            EXPECT_NEAR(peakOf(*read).intensity.value / peakOf(*light).intensity.value, 1.0, 1e-6)
                << name << " as " << out;
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Locales, PublicPhotometry, ::testing::Values("C", "de_DE"),
                         [](const auto& each) { return std::string(each.param); });

} // namespace
} // namespace beamwright::test
