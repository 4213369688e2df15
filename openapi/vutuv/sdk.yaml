# What the SDK edition cannot derive. docs/sdks.md explains the keys.
names:
  Date: CalendarDate
  NewAddress: AddressToCreate
  NewJobPosting: JobPostingToCreate
  NewLink: LinkToCreate
  NewMessage: MessageToSend
  NewPhoneNumber: PhoneNumberToCreate
  NewSocialMediaAccount: SocialMediaAccountToCreate
  NewUserTag: UserTagToCreate
  NewWorkExperience: WorkExperienceToCreate
  Thread: MessageThread
send:
  PostInput.tags: array
  TagsInput: array
