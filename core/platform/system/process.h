#pragma once

#include <QString>

namespace ems {

/// What both programs do first, before they make their application object.
void prepareProcess();

/// Whether a warning of Qt's is about something that the user need not act on.
bool isHarmlessQtWarning(const QString& message);

/// The path of a file below the "share" folder that is beside the program's "bin". It need not exist.
QString installedDataPath(const QString& relative);

/// A program that ours run, and users do not.
QString installedHelperPath(const QString& name);

}  // namespace ems
