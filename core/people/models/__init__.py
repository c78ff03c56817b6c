from core.people.models.accounts import User, UserManager
from core.people.models.centers import Center
from core.people.models.certificates import Certificate, CertificateQuerySet
from core.people.models.members import CadId, Member, MemberQuerySet
from core.people.models.merges import Merge
from core.people.models.roles import Role, RoleGrant
from core.people.models.shifts import Shift, ShiftPeriod, shift_id_in

__all__ = [
    "CadId",
    "Center",
    "Certificate",
    "CertificateQuerySet",
    "Member",
    "MemberQuerySet",
    "Merge",
    "Role",
    "RoleGrant",
    "Shift",
    "ShiftPeriod",
    "User",
    "UserManager",
    "shift_id_in",
]
