#pragma once

class QMenu;

namespace ems::ui {

class Workspace;

/// Adds the action that opens the preview on several handsets.
void addHandsetGallery(QMenu& menu, Workspace& workspace);

}  // namespace ems::ui
