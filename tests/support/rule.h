/* Tests that are rows of a table: markup, MATH constants, and the measures that follow from them.
 *
 * Every constant that a rule does not set is 0, and scripts keep their size, so that each term of
 * an expected value can be seen in the row. */

#pragma once

#include "support/formula.h"

typedef struct
{
  gboolean is_set;
  SurdConstant constant;
  double value; /* in pixels at a font size of EM, or in percent */
} RuleConstant;

#define SET(name, value)                                                                           \
  {                                                                                                \
    TRUE, SURD_CONSTANT (name), value                                                              \
  }

typedef struct
{
  const char *id;
  Measure measure;
  double value;
} RuleExpectation;

typedef struct
{
  const char *name;
  const char *markup;
  RuleExpectation expected[12];
  RuleConstant constants[8];
  const char *profile; /* NULL for core */
} Rule;

/* Adds a test for each rule, named @path/name. */
void rules_add (const char *path, const Rule *rules, gsize n_rules);
