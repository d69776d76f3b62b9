#pragma once

#include "widgets/learn/slides/slide_image.h"

namespace ems::ui {

class Workspace;

enum class SlideView : std::uint8_t {
    Editor,
    Handset,
    Segments,
    Octets,
    Fields,
    Problems,
    Steps,
    InspectorTab,
    Window
};

/// Brings a view up to date and to the front, and gives the size and the colour key that it has on a slide.
SlideSource slideSourceOf(Workspace& workspace, SlideView view);

}  // namespace ems::ui
