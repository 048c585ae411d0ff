import { absent, CODE, CONTENT_ITEM, INSTANCE_REFERENCE, ONE_CODE, YES_OR_NO } from "./macros.js"
import type { Condition, DicomModule } from "./module.js"

// PS3.3 annex C. An attribute of type 3 is listed only when the module says more of it than the dictionary does.

const isAnimal: Condition = {
  any: [{ present: "PatientSpeciesDescription" }, { present: "PatientSpeciesCodeSequence" }],
}
const deidentified: Condition = { attribute: "PatientIdentityRemoved", is: ["YES"] }

export const PATIENT: DicomModule = {
  name: "Patient",
  attributes: {
    PatientName: "2",
    PatientID: "2",
    PatientBirthDate: "2",
    PatientSex: { type: "2", values: ["M", "F", "O"] },
    QualityControlSubject: YES_OR_NO,
    ReferencedPatientSequence: { type: "3", maxItems: 1, items: INSTANCE_REFERENCE },
    OtherPatientIDsSequence: { type: "3", items: { PatientID: "1", TypeOfPatientID: "1" } },
    PatientSpeciesDescription: "1C",
    PatientSpeciesCodeSequence: { type: "1C", ...ONE_CODE },
    PatientBreedCodeSequence: { type: "2C", when: isAnimal, otherwise: true, items: CODE },
    ResponsiblePerson: { type: "2C", when: isAnimal, otherwise: true },
    ResponsibleOrganization: { type: "2C", when: isAnimal, otherwise: true },
    PatientIdentityRemoved: YES_OR_NO,
    DeidentificationMethod: {
      type: "1C",
      when: { all: [deidentified, absent("DeidentificationMethodCodeSequence")] },
      otherwise: true,
    },
    DeidentificationMethodCodeSequence: { type: "1C", items: CODE },
  },
}

export const GENERAL_STUDY: DicomModule = {
  name: "General Study",
  attributes: {
    StudyInstanceUID: "1",
    StudyDate: "2",
    StudyTime: "2",
    ReferringPhysicianName: "2",
    StudyID: "2",
    AccessionNumber: "2",
    ReferencedStudySequence: { type: "3", items: INSTANCE_REFERENCE },
    ProcedureCodeSequence: { type: "3", items: CODE },
    ReasonForPerformedProcedureCodeSequence: { type: "3", items: CODE },
  },
}

export const GENERAL_SERIES: DicomModule = {
  name: "General Series",
  attributes: {
    Modality: "1",
    SeriesInstanceUID: "1",
    SeriesNumber: "2",
    // It is for paired body parts. The heart and the voice are none, unless the file names another.
    Laterality: {
      type: "2C",
      values: ["R", "L"],
      otherwise: {
        any: [{ present: "BodyPartExamined" }, { not: { attribute: "Modality", is: ["ECG", "EPS", "AU"] } }],
      },
    },
    PerformedProtocolCodeSequence: { type: "3", items: CODE },
    ReferencedPerformedProcedureStepSequence: { type: "3", maxItems: 1, items: INSTANCE_REFERENCE },
    AnatomicalOrientationType: { type: "1C", values: ["BIPED", "QUADRUPED"] },
  },
}

export const OPTIONAL_MODULES: ReadonlyArray<DicomModule> = [
  {
    name: "Patient Study",
    required: false,
    attributes: {
      AdmittingDiagnosesCodeSequence: { type: "3", items: CODE },
      SmokingStatus: { type: "3", values: ["YES", "NO", "UNKNOWN"] },
      PregnancyStatus: { type: "3", values: [1, 2, 3, 4] },
      PatientSexNeutered: { type: "2C", values: ["ALTERED", "UNALTERED"] },
    },
  },
  {
    name: "Clinical Trial Subject",
    required: false,
    attributes: {
      ClinicalTrialSponsorName: "1",
      ClinicalTrialProtocolID: "1",
      ClinicalTrialProtocolName: "2",
      ClinicalTrialSiteID: "2",
      ClinicalTrialSiteName: "2",
      ClinicalTrialSubjectID: { type: "1C", when: absent("ClinicalTrialSubjectReadingID"), otherwise: true },
      ClinicalTrialSubjectReadingID: "1C",
    },
  },
  {
    name: "Clinical Trial Study",
    required: false,
    attributes: { ClinicalTrialTimePointID: "2", ClinicalTrialTimePointDescription: "3" },
  },
  {
    name: "Clinical Trial Series",
    required: false,
    attributes: {
      ClinicalTrialCoordinatingCenterName: "2",
      ClinicalTrialSeriesID: "3",
      ClinicalTrialSeriesDescription: "3",
    },
  },
]

export const SYNCHRONIZATION: DicomModule = {
  name: "Synchronization",
  attributes: {
    SynchronizationFrameOfReferenceUID: "1",
    SynchronizationTrigger: { type: "1", values: ["SOURCE", "EXTERNAL", "PASSTHRU", "NO TRIGGER"] },
    TriggerSourceOrType: "3",
    SynchronizationChannel: "1C",
    AcquisitionTimeSynchronized: { type: "1", values: ["Y", "N"] },
    TimeSource: "3",
    TimeDistributionProtocol: { type: "3", values: ["NTP", "IRIG", "GPS", "SNTP", "PTP"] },
  },
}

export const GENERAL_EQUIPMENT: DicomModule = { name: "General Equipment", attributes: { Manufacturer: "2" } }

export const ENHANCED_EQUIPMENT: DicomModule = {
  name: "Enhanced General Equipment",
  attributes: { Manufacturer: "1", ManufacturerModelName: "1", DeviceSerialNumber: "1", SoftwareVersions: "1" },
}

export const ACQUISITION_CONTEXT: DicomModule = {
  name: "Acquisition Context",
  attributes: { AcquisitionContextSequence: { type: "2", items: CONTENT_ITEM }, AcquisitionContextDescription: "3" },
}

export const SOP_COMMON: DicomModule = {
  name: "SOP Common",
  attributes: {
    SOPClassUID: "1",
    SOPInstanceUID: "1",
    SOPInstanceStatus: { type: "3", values: ["NS", "OR", "AO", "AC"] },
    LongitudinalTemporalInformationModified: { type: "3", values: ["UNMODIFIED", "MODIFIED", "REMOVED"] },
    CodingSchemeIdentificationSequence: { type: "3", items: { CodingSchemeDesignator: "1" } },
    ContributingEquipmentSequence: {
      type: "3",
      items: { PurposeOfReferenceCodeSequence: { type: "1", ...ONE_CODE }, Manufacturer: "1" },
    },
  },
}
