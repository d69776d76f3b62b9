#include "app/composer/changes_controller.h"

#include "app/composer/object_dialogs.h"
#include "app/composer/workspace.h"
#include "widgets/panes/changes/changes_panel.h"

namespace ems::ui {

ChangesController::ChangesController(Workspace& workspace)
    : QObject(&workspace), m_workspace(workspace), m_panel(new ChangesPanel) {
    MessageDocument& document = workspace.document();
    connect(&document, &MessageDocument::snapshotChanged, m_panel,
            [this, &document] { m_panel->setSnapshot(document.snapshot()); });
    connect(m_panel, &ChangesPanel::adaptClicked, this, [&document] {
        EncodingOptions options = document.options();
        options.adapt = true;
        document.changeSettings(document.envelope(), options);
    });
    connect(m_panel, &ChangesPanel::variantChosen, this, &ChangesController::chooseVariant);
    connect(m_panel, &ChangesPanel::touchUpClicked, this, &ChangesController::touchUp);
}

QWidget* ChangesController::panel() const {
    return m_panel;
}

std::optional<AdaptedObject> ChangesController::adaptedObject(std::size_t index) {
    const auto adapted = m_workspace.document().upToDateSnapshot()->adaptation;
    return adapted && index < adapted->objects.size() ? std::optional(adapted->objects[index]) : std::nullopt;
}

void ChangesController::chooseVariant(std::size_t index, const std::optional<ObjectVariant>& variant) {
    MessageDocument& document = m_workspace.document();
    const Message master = document.message();
    const std::vector<PlacedObject> objects = objectsOf(master.content);
    if (index >= objects.size())
        return;
    Object changed = *objects[index].object;
    if (variant)
        setVariant(changed, *variant);
    else
        removeVariant(changed, *master.options.profile);
    if (changed != *objects[index].object)
        document.replaceObject(objects[index].position, changed);
}

void ChangesController::touchUp(std::size_t index) {
    const auto object = adaptedObject(index);
    if (!object || object->result.empty())
        return;
    if (const auto edited = runVariantEditor(m_workspace, *object); edited && *edited != object->result)
        chooseVariant(index, object->lockedAs(*edited, *m_workspace.document().options().profile));
}

}  // namespace ems::ui
