#pragma once

#include "core/analysis/journey/journey.h"
#include "widgets/learn/slides/slide_image.h"

#include <QObject>

#include <functional>

class QMenu;

namespace ems::ui {

class Workspace;

/// Copies or saves any view as a picture for slides.
class SlideActions : public QObject {
    Q_OBJECT

public:
    explicit SlideActions(Workspace& workspace);

    /// Adds a submenu for copying and one for saving.
    void addTo(QMenu& menu);
    void saveJourney(const std::vector<journey::JourneyStep>& steps);

private:
    enum class Destination : std::uint8_t { Clipboard, File };
    using Renderer = std::function<Result<SlideImage>(SlideFormat)>;

    void addViews(QMenu& menu, Destination destination);
    void deliverDefaultJourney(Destination destination);
    void deliver(const Renderer& render, Destination destination);
    void save(const Renderer& render);

    Workspace& m_workspace;
};

}  // namespace ems::ui
