# Telegrams to and from JSON, and to tables.
find_path(DENBUN_RAPIDJSON_DIR rapidjson/writer.h REQUIRED DOC "RapidJSON's headers (Debian: rapidjson-dev)")

denbun_layer(formats ON denbun_reading_layer)
target_include_directories(denbun_formats_layer SYSTEM PUBLIC "${DENBUN_RAPIDJSON_DIR}")
