"""What each check that is not in a rule file does, for the manual."""

from collections.abc import Mapping

from auditor.model.message import Message

_NETWORK_LIMIT = Message(
    "Every row of the network is held against the profile's limit. All the rows past it make one finding, at the "
    "worst of them."
)
DESCRIPTIONS: Mapping[str, Message] = {
    "arithmetic.substitution": Message(
        "The numbers that the memorial substitutes are worked out again. A = 2,35 × 4,20 = 11,40 m² fails, since the "
        "product is 9,87."
    ),
    "arithmetic.formula": Message(
        "Each symbol of a printed formula takes the value that the memorial gives it, and the formula is worked out. "
        "It needs no reference formula."
    ),
    "arithmetic.declared": Message(
        "The calculation is right, but one of its numbers is not the one declared: Z = 4,20 m, and then B × Z = 2,35 "
        "× 5,60."
    ),
    "arithmetic.inferred": Message(
        "For a figure with no formula, a simple relation with the figures above it is sought. It counts only where a "
        "chance agreement is unlikely."
    ),
    "arithmetic.total": Message(
        "A figure called a total is held against the figures in its unit just above it, and fails if it leaves one out."
    ),
    "arithmetic.announced": Message(
        "The text announces a share or a multiple, such as 10% more, and the calculation applies another, such as × "
        "1,25."
    ),
    "arithmetic.units": Message(
        "The units are followed through the calculation. 4,86 m³ over 2,5 h is 1,944 m³/h, and not 1,944 l/s."
    ),
    "arithmetic.misprint": Message(
        "The result is right, but the formula or the substitution printed for it is not: Q × (1 + 0,5) where 5% was "
        "added. The result stands."
    ),
    "arithmetic.conversion": Message(
        "Both printings must be the same figure, within rounding. 4,11 l/s = 14,80 m³/h passes."
    ),
    "arithmetic.comparison": Message("A comparison that the memorial prints must hold. V = 2,70 m/s < 2,0 m/s fails."),
    "consistency.adopted": Message(
        "An adopted size must not fall short of the need worked out just above it, as 9,00 m² does of 11,89 m². "
        "Several like units count together."
    ),
    "consistency.conflict": Message(
        "One thing has two values, as a main of 2870 m in the data sheet and of 2340 m in the body. Two mains or two "
        "horizons are no conflict."
    ),
    "consistency.repeated": Message(
        "The figure has no calculation of its own, and agrees with the one that it repeats, as in a data sheet."
    ),
    "consistency.reference": Message(
        "A cell takes its value from a cell whose label names another quantity, one that is often confused with it."
    ),
    "consistency.unit": Message("The unit cannot measure what the label names, as a velocity in m³/h."),
    "consistency.implausible": Message("A parameter is outside the range that its quantity can have, as K1 = 12."),
    "internal.failed": Message(
        "A fault in the program stopped a check. What it would have judged is not checked, and the other checks go on."
    ),
    "table.inferred": Message(
        "Where no known formula fits a column, the relation that nearly all its rows obey is sought, and the rows "
        "that break it are reported."
    ),
    "table.units": Message("Two columns that give one quantity in two units must agree in every row."),
    "table.total": Message("Each total is held against its rows, subtotals and groups."),
    "table.regression": Message(
        "The population of each year is worked out again from the regression that the memorial prints."
    ),
    "table.not-understood": Message(
        "No rule was found for the table, the column or the rows. They are neither approved nor accused: check them "
        "by hand."
    ),
    "table.least-pressure": _NETWORK_LIMIT,
    "table.most-pressure": _NETWORK_LIMIT,
    "table.least-velocity": _NETWORK_LIMIT,
    "table.most-velocity": _NETWORK_LIMIT,
    "table.most-loss": _NETWORK_LIMIT,
    "table.line-below-ground": Message(
        "Along a main, the piezometric line must not run more than 0,5 m below the ground."
    ),
    "table.pipe-rating": Message(
        "The highest pressure at each point of a main must be within what the pipe's class bears."
    ),
    "table.simulated-pipe": Message("The diameters with which a simulation was run must be those of the design."),
    "cells.recomputed": Message(
        "The formula gives the stored value from the stored values of its inputs. That does not show that it is the "
        "right formula."
    ),
    "cells.not-recomputed": Message(
        "The formula has an unknown or volatile function, or is too large. Its value is neither approved nor accused."
    ),
    "cells.circular": Message(
        "The formula depends on its own result. It is only a note where the workbook has iteration on."
    ),
    "cells.error": Message("A cell holds an error value such as #DIV/0!. It is reported where it starts."),
    "cells.stale": Message(
        "The stored value is not what the formula gives, as when the workbook was saved without recalculating."
    ),
    "cells.text-number": Message("A sum or a mean skips a number because it is stored as text."),
    "cells.short-range": Message("A total stops short of a like cell, or takes fewer lines than the total beside it."),
    "cells.unlike": Message(
        "One formula differs from the copies around it. It is only a note where that may be a choice."
    ),
    "cells.typed-over": Message(
        "A number stands among copies of a formula. It is a warning where the formula would give another value."
    ),
    "cells.link": Message("A formula reads another file. Links are never followed, so that value is not checked."),
    "cells.hidden": Message(
        "Hidden rows, columns or sheets feed a visible result, so that the printed memorial does not show all its "
        "inputs."
    ),
}
