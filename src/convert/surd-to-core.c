#include "convert/surd-to-core.h"

SurdMending *
surd_convert_to_core (const char *text, SurdRange scope)
{
  SurdCodes codes = SURD_CODES (SURD_CODE_NOT_IN_CORE) | SURD_CODES (SURD_CODE_DEPRECATED) |
                    SURD_CODES (SURD_CODE_TOKEN_WHITESPACE) |
                    SURD_CODES (SURD_CODE_MISSING_NAMESPACE) | SURD_CODES (SURD_CODE_NAMED_ENTITY);

  return surd_mend (text, &(SurdMendingOptions){ { codes }, .only_safe = TRUE, .scope = scope });
}
