#pragma once

#include <Qt>

#include <cstdint>
#include <vector>

namespace ems::ui {

/// In the order in which F6 visits them.
enum class PaneId : std::uint8_t { Editor, Handset, Overview, Octets, Inspector, Messages, Lessons };
constexpr std::size_t kPaneCount = 7;

enum class Layout : std::uint8_t { Compose, Inspect, Teach };
constexpr std::size_t kLayoutCount = 3;

/// How a layout is arranged until the user changes it.
struct Preset {
    /// Puts `added` to the right of `existing`, or below it.
    struct Split {
        PaneId existing;
        PaneId added;
        Qt::Orientation orientation;
    };
    /// In percent of the window. Where panes are hidden, their neighbours share the room in proportion.
    struct Size {
        PaneId pane;
        int width;
        int height;
    };

    const char* key;            ///< In the settings.
    std::vector<Split> splits;  ///< They start from the lessons, which fill the window.
    std::vector<Size> sizes;
    std::vector<PaneId> shown;  ///< The list of messages shows in every layout, while a log is open.
};

const Preset& presetOf(Layout layout);

}  // namespace ems::ui
