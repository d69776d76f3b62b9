#pragma once

#include "core/analysis/journey/journey.h"

#include <QObject>

#include <functional>

class QImage;
class QMenu;

namespace ems::ui {

class Workspace;

/// Saves any view as a picture for slides.
class SlideActions : public QObject {
    Q_OBJECT

public:
    /// Brings a view to the front and returns it.
    using ViewActivator = std::function<QWidget&()>;

    explicit SlideActions(Workspace& workspace);

    void addTo(QMenu& menu);
    void saveJourney(const std::vector<journey::JourneyStep>& steps);

private:
    void saveView(const ViewActivator& show);
    void saveDefaultJourney();
    void save(const Result<QImage>& picture);

    Workspace& m_workspace;
};

}  // namespace ems::ui
