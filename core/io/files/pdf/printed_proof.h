#pragma once

#include "core/io/files/pdf/page_writer.h"
#include "core/io/files/proof/proof.h"

namespace ems {

/// The title, the whole message on its handset, the sections, and the frames of what moves.
void printProof(PageWriter& pages, const Proof& proof);

/// Lines for the client to sign on.
void printApproval(PageWriter& pages);

}  // namespace ems
