#include "widgets/editors/kit/edit_history.h"

#include <gmock/gmock.h>

namespace ems::ui {
namespace {

class EditHistoryTest : public testing::Test {
protected:
    bool set(const char* name, int next, UndoMerge merge = UndoMerge::Continuous) {
        return history.record(name, value, next, [this](int now) { value = now; }, merge);
    }

    std::vector<int> undoAll() {
        std::vector<int> values{value};
        while (history.canUndo()) {
            history.undo();
            values.push_back(value);
        }
        return values;
    }

    int value = 0;
    EditHistory history;
};

TEST_F(EditHistoryTest, OnlyContinuousEditsOfOneNameMerge) {
    set("Width", 1);
    set("Width", 2);
    set("Height", 3);
    set("Height", 4, UndoMerge::Separate);
    set("Height", 5);
    history.endStep();
    set("Height", 6);
    EXPECT_THAT(undoAll(), testing::ElementsAre(6, 5, 4, 3, 2, 0));
}

TEST_F(EditHistoryTest, WhatChangesNothingIsNoStep) {
    EXPECT_FALSE(set("Width", 0));
    set("Width", 1);
    history.endStep();
    set("Width", 2);
    set("Width", 1);
    set("Width", 3);
    EXPECT_THAT(undoAll(), testing::ElementsAre(3, 1, 0));
}

TEST_F(EditHistoryTest, AnEditAfterAnUndoIsAStepOfItsOwn) {
    set("Width", 1);
    set("Height", 2);
    history.undo();
    set("Width", 3);
    EXPECT_THAT(undoAll(), testing::ElementsAre(3, 1, 0));
}

}  // namespace
}  // namespace ems::ui
