#pragma once

#include "core/io/files/proof/proof.h"

#include <QByteArray>

namespace ems {

/// One page, in UTF-8, on which the message moves and sounds. It loads nothing, and where scripts are off it
/// lacks only the Play button. An empty `soundFont` stands for the packaged one.
QByteArray htmlProof(const Proof& proof, const QString& soundFont, Problems& notes);

}  // namespace ems
