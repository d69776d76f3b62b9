#include "core/platform/jobs/background.h"
#include "core/platform/jobs/latest_job.h"

#include <QSemaphore>
#include <QSignalSpy>
#include <QTest>

#include <gtest/gtest.h>

namespace ems::ui {
namespace {

class Jobs : public testing::Test {
protected:
    static bool eventually(const std::function<bool()>& condition) {
        return QTest::qWaitFor(condition, 30'000);
    }

    Problem lastFailure() const { return failures.back()[0].value<Problem>(); }

    QObject owner;
    QSignalSpy failures{&JobFailures::instance(), &JobFailures::failed};
};

TEST_F(Jobs, AnExceptionIsAnnouncedInPlaceOfAValue) {
    runInBackground(&owner, []() -> int { throw std::bad_alloc(); }, [](int) { ADD_FAILURE(); });
    ASSERT_TRUE(eventually([this] { return failures.size() == 1; }));
    EXPECT_EQ(lastFailure().id, "out-of-memory");

    runInBackground(&owner, [] { throw std::length_error("too long"); });
    ASSERT_TRUE(eventually([this] { return failures.size() == 2; }));
    EXPECT_TRUE(toEnglish(lastFailure().cause).contains("too long"));
}

TEST_F(Jobs, AnExceptionBecomesTheErrorOfAResult) {
    Result<void> outcome;
    runInBackground(
        &owner, []() -> Result<void> { throw std::bad_alloc(); },
        [&outcome](const Result<void>& given) { outcome = given; });
    ASSERT_TRUE(eventually([&outcome] { return !outcome; }));
    EXPECT_EQ(outcome.error().id, "out-of-memory");
    EXPECT_TRUE(failures.empty());
}

TEST_F(Jobs, ALatestJobGoesOnAfterAnException) {
    std::vector<int> values;
    LatestJob<int> job([&values](int value) { values.push_back(value); });
    const auto failing = []() -> int { throw std::bad_alloc(); };
    job.run(failing);
    job.finish();
    EXPECT_FALSE(job.isCurrent());
    job.run(failing);
    job.run([] { return 7; });
    EXPECT_TRUE(eventually([&job] { return job.isCurrent(); }));
    EXPECT_EQ(values, std::vector{7});
    EXPECT_EQ(failures.size(), 2);
}

TEST_F(Jobs, StuckJobsDoNotHoldUpOthers) {
    constexpr int kStuck = 10;
    const auto gate = std::make_shared<QSemaphore>();
    for (int count = 0; count < kStuck; ++count)
        runInBackground(&owner, [gate] { gate->acquire(); });
    bool done = false;
    runInBackground(&owner, [] { return true; }, [&done](bool value) { done = value; });
    EXPECT_TRUE(eventually([&done] { return done; }));
    gate->release(kStuck);
}

TEST_F(Jobs, AJobThatNeverEndsDoesNotStopTheProgramFromQuitting) {
    GTEST_FLAG_SET(death_test_style, "threadsafe");
    const auto quit = [this] {
        runInBackground(&owner, [] { QSemaphore().acquire(); });
        writerPool()->start([] {
            QThread::msleep(100);
            std::fputs("written", stderr);
        });
        limitTimeToQuit(3);
        workerPool()->waitForDone();
    };
    EXPECT_EXIT(quit(), testing::ExitedWithCode(3), "written");
}

}  // namespace
}  // namespace ems::ui
