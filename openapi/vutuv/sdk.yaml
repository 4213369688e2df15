# What the SDK edition cannot derive. docs/sdks.md explains the keys.
names:
  Date: CalendarDate
  NewAddress: AddressToCreate
  NewJobPosting: JobPostingToCreate
  NewLanguage: LanguageToCreate
  NewLink: LinkToCreate
  NewMessage: MessageToSend
  NewMessenger: MessengerToCreate
  NewPhoneNumber: PhoneNumberToCreate
  NewQualification: QualificationToCreate
  NewSocialMediaAccount: SocialMediaAccountToCreate
  NewUserTag: UserTagToCreate
  NewWorkExperience: WorkExperienceToCreate
  Thread: MessageThread
send:
  PostInput.tags: array
  TagsInput: array
