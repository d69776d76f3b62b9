#pragma once

#include "app/composer/actions/object_actions.h"

namespace ems::ui {

/// The actions that start again from an object's original, or remove originals.
class OriginalActions : public QObject {
    Q_OBJECT

public:
    OriginalActions(Workspace& workspace, ObjectActions& objects);

    void addTo(QMenu& menu);

private:
    void convertCurrent();
    void importAgain();
    void importImageAgain(const std::shared_ptr<const Object>& object, const OriginalImage& original);
    void importSvgAgain(const std::shared_ptr<const Object>& object, const OriginalSvg& original);
    /// Runs `work` in the background, and then `edit` with its value, unless the caret has left `object`.
    template <typename Work, typename Edit>
    void editAfter(const std::shared_ptr<const Object>& object, Work work, const Edit& edit);
    void removeAllOriginals();

    Workspace& m_workspace;
    ObjectActions& m_objects;
};

}  // namespace ems::ui
