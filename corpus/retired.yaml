# Names that a release had and the suite has dropped. A baseline that uses one still loads, and that entry has no effect.
# `npm run index` fails when a released name is gone and is not listed here. Never remove a name from this file.

# Cases and properties.
ids: []

# Feature tags that at least one property has dropped.
tags: []
