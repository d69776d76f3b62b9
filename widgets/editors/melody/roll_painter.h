#pragma once

#include "widgets/editors/melody/roll_geometry.h"

#include <QPalette>

class QPainter;

namespace ems::ui {

/// An item that a click would add.
struct RollInsertPreview {
    std::size_t place = 0;
    melody::MelodyCommand command;
};

/// All that the piano roll shows.
struct RollScene {
    const melody::Timeline& timeline;
    const RollGeometry& geometry;
    QPalette palette;
    melody::ItemRange selection;
    std::optional<melody::Ticks> playing;
    std::optional<RollInsertPreview> insertPreview;
    bool focused = false;
    QString message;  ///< Across the middle.
    bool dimmed = false;
    int beatsPerBar = melody::kDefaultBeatsPerBar;
};

/// Paints only what is in view.
void paintRoll(QPainter& painter, const RollScene& scene);

}  // namespace ems::ui
