from core.jobs.services import handles
from qa.reports.services import delivery, schedule

handles(delivery.MAIL_REPORT)(delivery.mail_report)
handles(schedule.DRAFT_REPORT)(schedule.draft)
handles(schedule.REMIND)(schedule.remind)
