// What the theme needs a script for. Everything here listens on the document, so it
// outlives instant navigation.

import { watchScrollingBoxes } from "./theme/boxes";
import { mendMaterial, spareFirstPage } from "./theme/material";
import { showDefinitions } from "./theme/terms";

showDefinitions();
watchScrollingBoxes();
mendMaterial();
spareFirstPage();
