#pragma once

#include "core/analysis/journey/journey.h"

#include <QObject>

#include <functional>

class QImage;
class QMenu;

namespace ems::ui {

class FileCommands;
class Workspace;

/// Saves any view as a picture for slides.
class SlideCommands : public QObject {
    Q_OBJECT

public:
    /// Brings a view to the front, and gives it.
    using ShowView = std::function<QWidget&()>;

    SlideCommands(Workspace& workspace, FileCommands& files);

    void addTo(QMenu& menu, const ShowView& packing);
    void saveJourney(const std::vector<journey::Step>& steps);

private:
    void saveView(const ShowView& show);
    void saveUsualJourney();
    void save(const Result<QImage>& picture);
    void report(const Problem& problem);

    Workspace& m_workspace;
    FileCommands& m_files;
};

}  // namespace ems::ui
