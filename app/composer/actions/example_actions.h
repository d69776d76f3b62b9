#pragma once

class QMenu;

namespace ems::ui {

class OpenActions;
class Workspace;

/// Adds the action that opens an example from the gallery, and a hint about it in the empty editor.
void addExampleGallery(QMenu& fileMenu, Workspace& workspace, OpenActions& openActions);

}  // namespace ems::ui
