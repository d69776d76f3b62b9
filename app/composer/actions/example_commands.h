#pragma once

class QMenu;

namespace ems::ui {

class OpenCommands;
class Workspace;

/// Adds the action that opens an example of the gallery, and points to it from the empty editor.
void addExampleGallery(QMenu& fileMenu, Workspace& workspace, OpenCommands& opening);

}  // namespace ems::ui
