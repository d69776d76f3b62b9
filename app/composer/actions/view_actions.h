#pragma once

#include <QObject>

class QMenu;

namespace ems::ui {

class HandsetGallery;
class Workspace;

/// How the message is shown and played: the editor's marks and lines, the handsets, the sound and the theme.
class ViewActions : public QObject {
    Q_OBJECT

public:
    explicit ViewActions(Workspace& workspace);

    void addTo(QMenu& menu);

private:
    void addEditorActions(QMenu& menu);
    void addSoundFontActions(QMenu& menu);
    void addThemeActions(QMenu& menu);
    void showHandsets();

    Workspace& m_workspace;
    HandsetGallery* m_handsets = nullptr;
};

}  // namespace ems::ui
