"""A small file of reviews, a row at a time."""

HEADER = (
    "call_number,reviewer,reviewed,all_caller,protocol_selection,complaint_questions,priority,"
    "pre_arrival,post_dispatch,received,dispatcher,level\n"
)


def row(call, reviewer="riley", reviewed="2026-06-02", first="100", rest=",,"):
    return f"{call},{reviewer},{reviewed},{first},100,100,100,,100,{rest}\n"
