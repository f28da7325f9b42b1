# What is in force, and what that means for one place.
denbun_layer(alerts ON denbun_formats_layer)
denbun_embed(denbun_alerts_layer geography "${PROJECT_SOURCE_DIR}/geography/*.tsv")
