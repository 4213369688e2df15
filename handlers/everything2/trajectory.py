from handlers.everything2.present import Member
from models.everything2.generated import wire
from triptych.everything2.economy import trajectory


def get_trajectory(call: Member, back_to_year: int | None) -> wire.Trajectory:
    year = back_to_year or call.now.year - 5
    months = trajectory.since(call.db, year, call.now)
    return wire.Trajectory(data=months, current_year=call.now.year, back_to_year=year)
