// Made by scripts/generate-dictionary.mjs from DICOM PS 3.6-2022b as listed by DCMTK (OFFIS e.V.). Do not edit.

/** One line per attribute, in the order of tags: tag, value representation, multiplicity and keyword. */
export const DICTIONARY: string = `
00000000 UL 1 CommandGroupLength
00000001 UL 1 CommandLengthToEnd
00000002 UI 1 AffectedSOPClassUID
00000003 UI 1 RequestedSOPClassUID
00000010 SH 1 CommandRecognitionCode
00000100 US 1 CommandField
00000110 US 1 MessageID
00000120 US 1 MessageIDBeingRespondedTo
00000200 AE 1 Initiator
00000300 AE 1 Receiver
00000400 AE 1 FindLocation
00000600 AE 1 MoveDestination
00000700 US 1 Priority
00000800 US 1 CommandDataSetType
00000850 US 1 NumberOfMatches
00000860 US 1 ResponseSequenceNumber
00000900 US 1 Status
00000901 AT 1-n OffendingElement
00000902 LO 1 ErrorComment
00000903 US 1 ErrorID
00001000 UI 1 AffectedSOPInstanceUID
00001001 UI 1 RequestedSOPInstanceUID
00001002 US 1 EventTypeID
00001005 AT 1-n AttributeIdentifierList
00001008 US 1 ActionTypeID
00001020 US 1 NumberOfRemainingSuboperations
00001021 US 1 NumberOfCompletedSuboperations
00001022 US 1 NumberOfFailedSuboperations
00001023 US 1 NumberOfWarningSuboperations
00001030 AE 1 MoveOriginatorApplicationEntityTitle
00001031 US 1 MoveOriginatorMessageID
00004000 LT 1 DialogReceiver
00004010 LT 1 TerminalType
00005010 SH 1 MessageSetID
00005020 SH 1 EndMessageID
00005110 LT 1 DisplayFormat
00005120 LT 1 PagePositionID
00005130 CS 1 TextFormatID
00005140 CS 1 NormalReverse
00005150 CS 1 AddGrayScale
00005160 CS 1 Borders
00005170 IS 1 Copies
00005180 CS 1 CommandMagnificationType
00005190 CS 1 Erase
000051A0 CS 1 Print
000051B0 US 1-n Overlays
00020000 UL 1 FileMetaInformationGroupLength
00020001 OB 1 FileMetaInformationVersion
00020002 UI 1 MediaStorageSOPClassUID
00020003 UI 1 MediaStorageSOPInstanceUID
00020010 UI 1 TransferSyntaxUID
00020012 UI 1 ImplementationClassUID
00020013 SH 1 ImplementationVersionName
00020016 AE 1 SourceApplicationEntityTitle
00020017 AE 1 SendingApplicationEntityTitle
00020018 AE 1 ReceivingApplicationEntityTitle
00020026 UR 1 SourcePresentationAddress
00020027 UR 1 SendingPresentationAddress
00020028 UR 1 ReceivingPresentationAddress
00020031 OB 1 RTVMetaInformationVersion
00020032 UI 1 RTVCommunicationSOPClassUID
00020033 UI 1 RTVCommunicationSOPInstanceUID
00020035 OB 1 RTVSourceIdentifier
00020036 OB 1 RTVFlowIdentifier
00020037 UL 1 RTVFlowRTPSamplingRate
00020038 FD 1 RTVFlowActualFrameDuration
00020100 UI 1 PrivateInformationCreatorUID
00020102 OB 1 PrivateInformation
00041130 CS 1 FileSetID
00041141 CS 1-8 FileSetDescriptorFileID
00041142 CS 1 SpecificCharacterSetOfFileSetDescriptorFile
00041200 UL 1 OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity
00041202 UL 1 OffsetOfTheLastDirectoryRecordOfTheRootDirectoryEntity
00041212 US 1 FileSetConsistencyFlag
00041220 SQ 1 DirectoryRecordSequence
00041400 UL 1 OffsetOfTheNextDirectoryRecord
00041410 US 1 RecordInUseFlag
00041420 UL 1 OffsetOfReferencedLowerLevelDirectoryEntity
00041430 CS 1 DirectoryRecordType
00041432 UI 1 PrivateRecordUID
00041500 CS 1-8 ReferencedFileID
00041504 UL 1 MRDRDirectoryRecordOffset
00041510 UI 1 ReferencedSOPClassUIDInFile
00041511 UI 1 ReferencedSOPInstanceUIDInFile
00041512 UI 1 ReferencedTransferSyntaxUIDInFile
0004151A UI 1-n ReferencedRelatedGeneralSOPClassUIDInFile
00041600 UL 1 NumberOfReferences
00060001 SQ 1 CurrentFrameFunctionalGroupsSequence
00080001 UL 1 LengthToEnd
00080005 CS 1-n SpecificCharacterSet
00080006 SQ 1 LanguageCodeSequence
00080008 CS 2-n ImageType
00080010 SH 1 RecognitionCode
00080012 DA 1 InstanceCreationDate
00080013 TM 1 InstanceCreationTime
00080014 UI 1 InstanceCreatorUID
00080015 DT 1 InstanceCoercionDateTime
00080016 UI 1 SOPClassUID
00080017 UI 1 AcquisitionUID
00080018 UI 1 SOPInstanceUID
00080019 UI 1 PyramidUID
0008001A UI 1-n RelatedGeneralSOPClassUID
0008001B UI 1 OriginalSpecializedSOPClassUID
00080020 DA 1 StudyDate
00080021 DA 1 SeriesDate
00080022 DA 1 AcquisitionDate
00080023 DA 1 ContentDate
00080024 DA 1 OverlayDate
00080025 DA 1 CurveDate
0008002A DT 1 AcquisitionDateTime
00080030 TM 1 StudyTime
00080031 TM 1 SeriesTime
00080032 TM 1 AcquisitionTime
00080033 TM 1 ContentTime
00080034 TM 1 OverlayTime
00080035 TM 1 CurveTime
00080040 US 1 DataSetType
00080041 LO 1 DataSetSubtype
00080042 CS 1 NuclearMedicineSeriesType
00080050 SH 1 AccessionNumber
00080051 SQ 1 IssuerOfAccessionNumberSequence
00080052 CS 1 QueryRetrieveLevel
00080053 CS 1 QueryRetrieveView
00080054 AE 1-n RetrieveAETitle
00080055 AE 1 StationAETitle
00080056 CS 1 InstanceAvailability
00080058 UI 1-n FailedSOPInstanceUIDList
00080060 CS 1 Modality
00080061 CS 1-n ModalitiesInStudy
00080062 UI 1-n SOPClassesInStudy
00080063 SQ 1 AnatomicRegionsInStudyCodeSequence
00080064 CS 1 ConversionType
00080068 CS 1 PresentationIntentType
00080070 LO 1 Manufacturer
00080080 LO 1 InstitutionName
00080081 ST 1 InstitutionAddress
00080082 SQ 1 InstitutionCodeSequence
00080090 PN 1 ReferringPhysicianName
00080092 ST 1 ReferringPhysicianAddress
00080094 SH 1-n ReferringPhysicianTelephoneNumbers
00080096 SQ 1 ReferringPhysicianIdentificationSequence
0008009C PN 1-n ConsultingPhysicianName
0008009D SQ 1 ConsultingPhysicianIdentificationSequence
00080100 SH 1 CodeValue
00080101 LO 1 ExtendedCodeValue
00080102 SH 1 CodingSchemeDesignator
00080103 SH 1 CodingSchemeVersion
00080104 LO 1 CodeMeaning
00080105 CS 1 MappingResource
00080106 DT 1 ContextGroupVersion
00080107 DT 1 ContextGroupLocalVersion
00080108 LT 1 ExtendedCodeMeaning
00080109 SQ 1 CodingSchemeResourcesSequence
0008010A CS 1 CodingSchemeURLType
0008010B CS 1 ContextGroupExtensionFlag
0008010C UI 1 CodingSchemeUID
0008010D UI 1 ContextGroupExtensionCreatorUID
0008010E UR 1 CodingSchemeURL
0008010F CS 1 ContextIdentifier
00080110 SQ 1 CodingSchemeIdentificationSequence
00080112 LO 1 CodingSchemeRegistry
00080114 ST 1 CodingSchemeExternalID
00080115 ST 1 CodingSchemeName
00080116 ST 1 CodingSchemeResponsibleOrganization
00080117 UI 1 ContextUID
00080118 UI 1 MappingResourceUID
00080119 UC 1 LongCodeValue
00080120 UR 1 URNCodeValue
00080121 SQ 1 EquivalentCodeSequence
00080122 LO 1 MappingResourceName
00080123 SQ 1 ContextGroupIdentificationSequence
00080124 SQ 1 MappingResourceIdentificationSequence
00080201 SH 1 TimezoneOffsetFromUTC
00080220 SQ 1 ResponsibleGroupCodeSequence
00080221 CS 1 EquipmentModality
00080222 LO 1 ManufacturerRelatedModelGroup
00080300 SQ 1 PrivateDataElementCharacteristicsSequence
00080301 US 1 PrivateGroupReference
00080302 LO 1 PrivateCreatorReference
00080303 CS 1 BlockIdentifyingInformationStatus
00080304 US 1-n NonidentifyingPrivateElements
00080305 SQ 1 DeidentificationActionSequence
00080306 US 1-n IdentifyingPrivateElements
00080307 CS 1 DeidentificationAction
00080308 US 1 PrivateDataElement
00080309 UL 1-3 PrivateDataElementValueMultiplicity
0008030A CS 1 PrivateDataElementValueRepresentation
0008030B UL 1-2 PrivateDataElementNumberOfItems
0008030C UC 1 PrivateDataElementName
0008030D UC 1 PrivateDataElementKeyword
0008030E UT 1 PrivateDataElementDescription
0008030F UT 1 PrivateDataElementEncoding
00080310 SQ 1 PrivateDataElementDefinitionSequence
00081000 AE 1 NetworkID
00081010 SH 1 StationName
00081030 LO 1 StudyDescription
00081032 SQ 1 ProcedureCodeSequence
0008103E LO 1 SeriesDescription
0008103F SQ 1 SeriesDescriptionCodeSequence
00081040 LO 1 InstitutionalDepartmentName
00081041 SQ 1 InstitutionalDepartmentTypeCodeSequence
00081048 PN 1-n PhysiciansOfRecord
00081049 SQ 1 PhysiciansOfRecordIdentificationSequence
00081050 PN 1-n PerformingPhysicianName
00081052 SQ 1 PerformingPhysicianIdentificationSequence
00081060 PN 1-n NameOfPhysiciansReadingStudy
00081062 SQ 1 PhysiciansReadingStudyIdentificationSequence
00081070 PN 1-n OperatorsName
00081072 SQ 1 OperatorIdentificationSequence
00081080 LO 1-n AdmittingDiagnosesDescription
00081084 SQ 1 AdmittingDiagnosesCodeSequence
00081088 LO 1 PyramidDescription
00081090 LO 1 ManufacturerModelName
00081100 SQ 1 ReferencedResultsSequence
00081110 SQ 1 ReferencedStudySequence
00081111 SQ 1 ReferencedPerformedProcedureStepSequence
00081115 SQ 1 ReferencedSeriesSequence
00081120 SQ 1 ReferencedPatientSequence
00081125 SQ 1 ReferencedVisitSequence
00081130 SQ 1 ReferencedOverlaySequence
00081134 SQ 1 ReferencedStereometricInstanceSequence
0008113A SQ 1 ReferencedWaveformSequence
00081140 SQ 1 ReferencedImageSequence
00081145 SQ 1 ReferencedCurveSequence
0008114A SQ 1 ReferencedInstanceSequence
0008114B SQ 1 ReferencedRealWorldValueMappingInstanceSequence
00081150 UI 1 ReferencedSOPClassUID
00081155 UI 1 ReferencedSOPInstanceUID
00081156 SQ 1 DefinitionSourceSequence
0008115A UI 1-n SOPClassesSupported
00081160 IS 1-n ReferencedFrameNumber
00081161 UL 1-n SimpleFrameList
00081162 UL 3-3n CalculatedFrameList
00081163 FD 2 TimeRange
00081164 SQ 1 FrameExtractionSequence
00081167 UI 1 MultiFrameSourceSOPInstanceUID
00081190 UR 1 RetrieveURL
00081195 UI 1 TransactionUID
00081196 US 1 WarningReason
00081197 US 1 FailureReason
00081198 SQ 1 FailedSOPSequence
00081199 SQ 1 ReferencedSOPSequence
0008119A SQ 1 OtherFailuresSequence
00081200 SQ 1 StudiesContainingOtherReferencedInstancesSequence
00081250 SQ 1 RelatedSeriesSequence
00082110 CS 1 LossyImageCompressionRetired
00082111 ST 1 DerivationDescription
00082112 SQ 1 SourceImageSequence
00082120 SH 1 StageName
00082122 IS 1 StageNumber
00082124 IS 1 NumberOfStages
00082127 SH 1 ViewName
00082128 IS 1 ViewNumber
00082129 IS 1 NumberOfEventTimers
0008212A IS 1 NumberOfViewsInStage
00082130 DS 1-n EventElapsedTimes
00082132 LO 1-n EventTimerNames
00082133 SQ 1 EventTimerSequence
00082134 FD 1 EventTimeOffset
00082135 SQ 1 EventCodeSequence
00082142 IS 1 StartTrim
00082143 IS 1 StopTrim
00082144 IS 1 RecommendedDisplayFrameRate
00082200 CS 1 TransducerPosition
00082204 CS 1 TransducerOrientation
00082208 CS 1 AnatomicStructure
00082218 SQ 1 AnatomicRegionSequence
00082220 SQ 1 AnatomicRegionModifierSequence
00082228 SQ 1 PrimaryAnatomicStructureSequence
00082229 SQ 1 AnatomicStructureSpaceOrRegionSequence
00082230 SQ 1 PrimaryAnatomicStructureModifierSequence
00082240 SQ 1 TransducerPositionSequence
00082242 SQ 1 TransducerPositionModifierSequence
00082244 SQ 1 TransducerOrientationSequence
00082246 SQ 1 TransducerOrientationModifierSequence
00082251 SQ 1 AnatomicStructureSpaceOrRegionCodeSequenceTrial
00082253 SQ 1 AnatomicPortalOfEntranceCodeSequenceTrial
00082255 SQ 1 AnatomicApproachDirectionCodeSequenceTrial
00082256 ST 1 AnatomicPerspectiveDescriptionTrial
00082257 SQ 1 AnatomicPerspectiveCodeSequenceTrial
00082258 ST 1 AnatomicLocationOfExaminingInstrumentDescriptionTrial
00082259 SQ 1 AnatomicLocationOfExaminingInstrumentCodeSequenceTrial
0008225A SQ 1 AnatomicStructureSpaceOrRegionModifierCodeSequenceTrial
0008225C SQ 1 OnAxisBackgroundAnatomicStructureCodeSequenceTrial
00083001 SQ 1 AlternateRepresentationSequence
00083002 UI 1-n AvailableTransferSyntaxUID
00083010 UI 1-n IrradiationEventUID
00083011 SQ 1 SourceIrradiationEventSequence
00083012 UI 1 RadiopharmaceuticalAdministrationEventUID
00084000 LT 1 IdentifyingComments
00089007 CS 4 FrameType
00089092 SQ 1 ReferencedImageEvidenceSequence
00089121 SQ 1 ReferencedRawDataSequence
00089123 UI 1 CreatorVersionUID
00089124 SQ 1 DerivationImageSequence
00089154 SQ 1 SourceImageEvidenceSequence
00089205 CS 1 PixelPresentation
00089206 CS 1 VolumetricProperties
00089207 CS 1 VolumeBasedCalculationTechnique
00089208 CS 1 ComplexImageComponent
00089209 CS 1 AcquisitionContrast
00089215 SQ 1 DerivationCodeSequence
00089237 SQ 1 ReferencedPresentationStateSequence
00089410 SQ 1 ReferencedOtherPlaneSequence
00089458 SQ 1 FrameDisplaySequence
00089459 FL 1 RecommendedDisplayFrameRateInFloat
00089460 CS 1 SkipFrameRangeFlag
00100010 PN 1 PatientName
00100020 LO 1 PatientID
00100021 LO 1 IssuerOfPatientID
00100022 CS 1 TypeOfPatientID
00100024 SQ 1 IssuerOfPatientIDQualifiersSequence
00100026 SQ 1 SourcePatientGroupIdentificationSequence
00100027 SQ 1 GroupOfPatientsIdentificationSequence
00100028 US 3 SubjectRelativePositionInImage
00100030 DA 1 PatientBirthDate
00100032 TM 1 PatientBirthTime
00100033 LO 1 PatientBirthDateInAlternativeCalendar
00100034 LO 1 PatientDeathDateInAlternativeCalendar
00100035 CS 1 PatientAlternativeCalendar
00100040 CS 1 PatientSex
00100050 SQ 1 PatientInsurancePlanCodeSequence
00100101 SQ 1 PatientPrimaryLanguageCodeSequence
00100102 SQ 1 PatientPrimaryLanguageModifierCodeSequence
00100200 CS 1 QualityControlSubject
00100201 SQ 1 QualityControlSubjectTypeCodeSequence
00100212 UC 1 StrainDescription
00100213 LO 1 StrainNomenclature
00100214 LO 1 StrainStockNumber
00100215 SQ 1 StrainSourceRegistryCodeSequence
00100216 SQ 1 StrainStockSequence
00100217 LO 1 StrainSource
00100218 UT 1 StrainAdditionalInformation
00100219 SQ 1 StrainCodeSequence
00100221 SQ 1 GeneticModificationsSequence
00100222 UC 1 GeneticModificationsDescription
00100223 LO 1 GeneticModificationsNomenclature
00100229 SQ 1 GeneticModificationsCodeSequence
00101000 LO 1-n OtherPatientIDs
00101001 PN 1-n OtherPatientNames
00101002 SQ 1 OtherPatientIDsSequence
00101005 PN 1 PatientBirthName
00101010 AS 1 PatientAge
00101020 DS 1 PatientSize
00101021 SQ 1 PatientSizeCodeSequence
00101022 DS 1 PatientBodyMassIndex
00101023 DS 1 MeasuredAPDimension
00101024 DS 1 MeasuredLateralDimension
00101030 DS 1 PatientWeight
00101040 LO 1 PatientAddress
00101050 LO 1-n InsurancePlanIdentification
00101060 PN 1 PatientMotherBirthName
00101080 LO 1 MilitaryRank
00101081 LO 1 BranchOfService
00101090 LO 1 MedicalRecordLocator
00101100 SQ 1 ReferencedPatientPhotoSequence
00102000 LO 1-n MedicalAlerts
00102110 LO 1-n Allergies
00102150 LO 1 CountryOfResidence
00102152 LO 1 RegionOfResidence
00102154 SH 1-n PatientTelephoneNumbers
00102155 LT 1 PatientTelecomInformation
00102160 SH 1 EthnicGroup
00102180 SH 1 Occupation
001021A0 CS 1 SmokingStatus
001021B0 LT 1 AdditionalPatientHistory
001021C0 US 1 PregnancyStatus
001021D0 DA 1 LastMenstrualDate
001021F0 LO 1 PatientReligiousPreference
00102201 LO 1 PatientSpeciesDescription
00102202 SQ 1 PatientSpeciesCodeSequence
00102203 CS 1 PatientSexNeutered
00102210 CS 1 AnatomicalOrientationType
00102292 LO 1 PatientBreedDescription
00102293 SQ 1 PatientBreedCodeSequence
00102294 SQ 1 BreedRegistrationSequence
00102295 LO 1 BreedRegistrationNumber
00102296 SQ 1 BreedRegistryCodeSequence
00102297 PN 1 ResponsiblePerson
00102298 CS 1 ResponsiblePersonRole
00102299 LO 1 ResponsibleOrganization
00104000 LT 1 PatientComments
00109431 FL 1 ExaminedBodyThickness
00120010 LO 1 ClinicalTrialSponsorName
00120020 LO 1 ClinicalTrialProtocolID
00120021 LO 1 ClinicalTrialProtocolName
00120030 LO 1 ClinicalTrialSiteID
00120031 LO 1 ClinicalTrialSiteName
00120040 LO 1 ClinicalTrialSubjectID
00120042 LO 1 ClinicalTrialSubjectReadingID
00120050 LO 1 ClinicalTrialTimePointID
00120051 ST 1 ClinicalTrialTimePointDescription
00120052 FD 1 LongitudinalTemporalOffsetFromEvent
00120053 CS 1 LongitudinalTemporalEventType
00120060 LO 1 ClinicalTrialCoordinatingCenterName
00120062 CS 1 PatientIdentityRemoved
00120063 LO 1-n DeidentificationMethod
00120064 SQ 1 DeidentificationMethodCodeSequence
00120071 LO 1 ClinicalTrialSeriesID
00120072 LO 1 ClinicalTrialSeriesDescription
00120081 LO 1 ClinicalTrialProtocolEthicsCommitteeName
00120082 LO 1 ClinicalTrialProtocolEthicsCommitteeApprovalNumber
00120083 SQ 1 ConsentForClinicalTrialUseSequence
00120084 CS 1 DistributionType
00120085 CS 1 ConsentForDistributionFlag
00120086 DA 1 EthicsCommitteeApprovalEffectivenessStartDate
00120087 DA 1 EthicsCommitteeApprovalEffectivenessEndDate
00140023 ST 1 CADFileFormat
00140024 ST 1 ComponentReferenceSystem
00140025 ST 1 ComponentManufacturingProcedure
00140028 ST 1 ComponentManufacturer
00140030 DS 1-n MaterialThickness
00140032 DS 1-n MaterialPipeDiameter
00140034 DS 1-n MaterialIsolationDiameter
00140042 ST 1 MaterialGrade
00140044 ST 1 MaterialPropertiesDescription
00140045 ST 1 MaterialPropertiesFileFormatRetired
00140046 LT 1 MaterialNotes
00140050 CS 1 ComponentShape
00140052 CS 1 CurvatureType
00140054 DS 1 OuterDiameter
00140056 DS 1 InnerDiameter
00140100 LO 1-n ComponentWelderIDs
00140101 CS 1 SecondaryApprovalStatus
00140102 DA 1 SecondaryReviewDate
00140103 TM 1 SecondaryReviewTime
00140104 PN 1 SecondaryReviewerName
00140105 ST 1 RepairID
00140106 SQ 1 MultipleComponentApprovalSequence
00140107 CS 1-n OtherApprovalStatus
00140108 CS 1-n OtherSecondaryApprovalStatus
00141010 ST 1 ActualEnvironmentalConditions
00141020 DA 1 ExpiryDate
00141040 ST 1 EnvironmentalConditions
00142002 SQ 1 EvaluatorSequence
00142004 IS 1 EvaluatorNumber
00142006 PN 1 EvaluatorName
00142008 IS 1 EvaluationAttempt
00142012 SQ 1 IndicationSequence
00142014 IS 1 IndicationNumber
00142016 SH 1 IndicationLabel
00142018 ST 1 IndicationDescription
0014201A CS 1-n IndicationType
0014201C CS 1 IndicationDisposition
0014201E SQ 1 IndicationROISequence
00142030 SQ 1 IndicationPhysicalPropertySequence
00142032 SH 1 PropertyLabel
00142202 IS 1 CoordinateSystemNumberOfAxes
00142204 SQ 1 CoordinateSystemAxesSequence
00142206 ST 1 CoordinateSystemAxisDescription
00142208 CS 1 CoordinateSystemDataSetMapping
0014220A IS 1 CoordinateSystemAxisNumber
0014220C CS 1 CoordinateSystemAxisType
0014220E CS 1 CoordinateSystemAxisUnits
00142210 OB 1 CoordinateSystemAxisValues
00142220 SQ 1 CoordinateSystemTransformSequence
00142222 ST 1 TransformDescription
00142224 IS 1 TransformNumberOfAxes
00142226 IS 1-n TransformOrderOfAxes
00142228 CS 1 TransformedAxisUnits
0014222A DS 1-n CoordinateSystemTransformRotationAndScaleMatrix
0014222C DS 1-n CoordinateSystemTransformTranslationMatrix
00143011 DS 1 InternalDetectorFrameTime
00143012 DS 1 NumberOfFramesIntegrated
00143020 SQ 1 DetectorTemperatureSequence
00143022 ST 1 SensorName
00143024 DS 1 HorizontalOffsetOfSensor
00143026 DS 1 VerticalOffsetOfSensor
00143028 DS 1 SensorTemperature
00143040 SQ 1 DarkCurrentSequence
00143050 OB|OW 1 DarkCurrentCounts
00143060 SQ 1 GainCorrectionReferenceSequence
00143070 OB|OW 1 AirCounts
00143071 DS 1 KVUsedInGainCalibration
00143072 DS 1 MAUsedInGainCalibration
00143073 DS 1 NumberOfFramesUsedForIntegration
00143074 LO 1 FilterMaterialUsedInGainCalibration
00143075 DS 1 FilterThicknessUsedInGainCalibration
00143076 DA 1 DateOfGainCalibration
00143077 TM 1 TimeOfGainCalibration
00143080 OB 1 BadPixelImage
00143099 LT 1 CalibrationNotes
00143100 LT 1 LinearityCorrectionTechnique
00143101 LT 1 BeamHardeningCorrectionTechnique
00144002 SQ 1 PulserEquipmentSequence
00144004 CS 1 PulserType
00144006 LT 1 PulserNotes
00144008 SQ 1 ReceiverEquipmentSequence
0014400A CS 1 AmplifierType
0014400C LT 1 ReceiverNotes
0014400E SQ 1 PreAmplifierEquipmentSequence
0014400F LT 1 PreAmplifierNotes
00144010 SQ 1 TransmitTransducerSequence
00144011 SQ 1 ReceiveTransducerSequence
00144012 US 1 NumberOfElements
00144013 CS 1 ElementShape
00144014 DS 1 ElementDimensionA
00144015 DS 1 ElementDimensionB
00144016 DS 1 ElementPitchA
00144017 DS 1 MeasuredBeamDimensionA
00144018 DS 1 MeasuredBeamDimensionB
00144019 DS 1 LocationOfMeasuredBeamDiameter
0014401A DS 1 NominalFrequency
0014401B DS 1 MeasuredCenterFrequency
0014401C DS 1 MeasuredBandwidth
0014401D DS 1 ElementPitchB
00144020 SQ 1 PulserSettingsSequence
00144022 DS 1 PulseWidth
00144024 DS 1 ExcitationFrequency
00144026 CS 1 ModulationType
00144028 DS 1 Damping
00144030 SQ 1 ReceiverSettingsSequence
00144031 DS 1 AcquiredSoundpathLength
00144032 CS 1 AcquisitionCompressionType
00144033 IS 1 AcquisitionSampleSize
00144034 DS 1 RectifierSmoothing
00144035 SQ 1 DACSequence
00144036 CS 1 DACType
00144038 DS 1-n DACGainPoints
0014403A DS 1-n DACTimePoints
0014403C DS 1-n DACAmplitude
00144040 SQ 1 PreAmplifierSettingsSequence
00144050 SQ 1 TransmitTransducerSettingsSequence
00144051 SQ 1 ReceiveTransducerSettingsSequence
00144052 DS 1 IncidentAngle
00144054 ST 1 CouplingTechnique
00144056 ST 1 CouplingMedium
00144057 DS 1 CouplingVelocity
00144058 DS 1 ProbeCenterLocationX
00144059 DS 1 ProbeCenterLocationZ
0014405A DS 1 SoundPathLength
0014405C ST 1 DelayLawIdentifier
00144060 SQ 1 GateSettingsSequence
00144062 DS 1 GateThreshold
00144064 DS 1 VelocityOfSound
00144070 SQ 1 CalibrationSettingsSequence
00144072 ST 1 CalibrationProcedure
00144074 SH 1 ProcedureVersion
00144076 DA 1 ProcedureCreationDate
00144078 DA 1 ProcedureExpirationDate
0014407A DA 1 ProcedureLastModifiedDate
0014407C TM 1-n CalibrationTime
0014407E DA 1-n CalibrationDate
00144080 SQ 1 ProbeDriveEquipmentSequence
00144081 CS 1 DriveType
00144082 LT 1 ProbeDriveNotes
00144083 SQ 1 DriveProbeSequence
00144084 DS 1 ProbeInductance
00144085 DS 1 ProbeResistance
00144086 SQ 1 ReceiveProbeSequence
00144087 SQ 1 ProbeDriveSettingsSequence
00144088 DS 1 BridgeResistors
00144089 DS 1 ProbeOrientationAngle
0014408B DS 1 UserSelectedGainY
0014408C DS 1 UserSelectedPhase
0014408D DS 1 UserSelectedOffsetX
0014408E DS 1 UserSelectedOffsetY
00144091 SQ 1 ChannelSettingsSequence
00144092 DS 1 ChannelThreshold
0014409A SQ 1 ScannerSettingsSequence
0014409B ST 1 ScanProcedure
0014409C DS 1 TranslationRateX
0014409D DS 1 TranslationRateY
0014409F DS 1 ChannelOverlap
001440A0 LO 1-n ImageQualityIndicatorType
001440A1 LO 1-n ImageQualityIndicatorMaterial
001440A2 LO 1-n ImageQualityIndicatorSize
00145002 IS 1 LINACEnergy
00145004 IS 1 LINACOutput
00145100 US 1 ActiveAperture
00145101 DS 1 TotalAperture
00145102 DS 1 ApertureElevation
00145103 DS 1 MainLobeAngle
00145104 DS 1 MainRoofAngle
00145105 CS 1 ConnectorType
00145106 SH 1 WedgeModelNumber
00145107 DS 1 WedgeAngleFloat
00145108 DS 1 WedgeRoofAngle
00145109 CS 1 WedgeElement1Position
0014510A DS 1 WedgeMaterialVelocity
0014510B SH 1 WedgeMaterial
0014510C DS 1 WedgeOffsetZ
0014510D DS 1 WedgeOriginOffsetX
0014510E DS 1 WedgeTimeDelay
0014510F SH 1 WedgeName
00145110 SH 1 WedgeManufacturerName
00145111 LO 1 WedgeDescription
00145112 DS 1 NominalBeamAngle
00145113 DS 1 WedgeOffsetX
00145114 DS 1 WedgeOffsetY
00145115 DS 1 WedgeTotalLength
00145116 DS 1 WedgeInContactLength
00145117 DS 1 WedgeFrontGap
00145118 DS 1 WedgeTotalHeight
00145119 DS 1 WedgeFrontHeight
0014511A DS 1 WedgeRearHeight
0014511B DS 1 WedgeTotalWidth
0014511C DS 1 WedgeInContactWidth
0014511D DS 1 WedgeChamferHeight
0014511E CS 1 WedgeCurve
0014511F DS 1 RadiusAlongWedge
00160001 DS 1 WhitePoint
00160002 DS 3 PrimaryChromaticities
00160003 UT 1 BatteryLevel
00160004 DS 1 ExposureTimeInSeconds
00160005 DS 1 FNumber
00160006 IS 1 OECFRows
00160007 IS 1 OECFColumns
00160008 UC 1-n OECFColumnNames
00160009 DS 1-n OECFValues
0016000A IS 1 SpatialFrequencyResponseRows
0016000B IS 1 SpatialFrequencyResponseColumns
0016000C UC 1-n SpatialFrequencyResponseColumnNames
0016000D DS 1-n SpatialFrequencyResponseValues
0016000E IS 1 ColorFilterArrayPatternRows
0016000F IS 1 ColorFilterArrayPatternColumns
00160010 DS 1-n ColorFilterArrayPatternValues
00160011 US 1 FlashFiringStatus
00160012 US 1 FlashReturnStatus
00160013 US 1 FlashMode
00160014 US 1 FlashFunctionPresent
00160015 US 1 FlashRedEyeMode
00160016 US 1 ExposureProgram
00160017 UT 1 SpectralSensitivity
00160018 IS 1 PhotographicSensitivity
00160019 IS 1 SelfTimerMode
0016001A US 1 SensitivityType
0016001B IS 1 StandardOutputSensitivity
0016001C IS 1 RecommendedExposureIndex
0016001D IS 1 ISOSpeed
0016001E IS 1 ISOSpeedLatitudeyyy
0016001F IS 1 ISOSpeedLatitudezzz
00160020 UT 1 EXIFVersion
00160021 DS 1 ShutterSpeedValue
00160022 DS 1 ApertureValue
00160023 DS 1 BrightnessValue
00160024 DS 1 ExposureBiasValue
00160025 DS 1 MaxApertureValue
00160026 DS 1 SubjectDistance
00160027 US 1 MeteringMode
00160028 US 1 LightSource
00160029 DS 1 FocalLength
0016002A IS 2-4 SubjectArea
0016002B OB 1 MakerNote
00160030 DS 1 Temperature
00160031 DS 1 Humidity
00160032 DS 1 Pressure
00160033 DS 1 WaterDepth
00160034 DS 1 Acceleration
00160035 DS 1 CameraElevationAngle
00160036 DS 1-2 FlashEnergy
00160037 IS 2 SubjectLocation
00160038 DS 1 PhotographicExposureIndex
00160039 US 1 SensingMethod
0016003A US 1 FileSource
0016003B US 1 SceneType
00160041 US 1 CustomRendered
00160042 US 1 ExposureMode
00160043 US 1 WhiteBalance
00160044 DS 1 DigitalZoomRatio
00160045 IS 1 FocalLengthIn35mmFilm
00160046 US 1 SceneCaptureType
00160047 US 1 GainControl
00160048 US 1 Contrast
00160049 US 1 Saturation
0016004A US 1 Sharpness
0016004B OB 1 DeviceSettingDescription
0016004C US 1 SubjectDistanceRange
0016004D UT 1 CameraOwnerName
0016004E DS 4 LensSpecification
0016004F UT 1 LensMake
00160050 UT 1 LensModel
00160051 UT 1 LensSerialNumber
00160061 CS 1 InteroperabilityIndex
00160062 OB 1 InteroperabilityVersion
00160070 OB 1 GPSVersionID
00160071 CS 1 GPSLatitudeRef
00160072 DS 3 GPSLatitude
00160073 CS 1 GPSLongitudeRef
00160074 DS 3 GPSLongitude
00160075 US 1 GPSAltitudeRef
00160076 DS 1 GPSAltitude
00160077 DT 1 GPSTimeStamp
00160078 UT 1 GPSSatellites
00160079 CS 1 GPSStatus
0016007A CS 1 GPSMeasureMode
0016007B DS 1 GPSDOP
0016007C CS 1 GPSSpeedRef
0016007D DS 1 GPSSpeed
0016007E CS 1 GPSTrackRef
0016007F DS 1 GPSTrack
00160080 CS 1 GPSImgDirectionRef
00160081 DS 1 GPSImgDirection
00160082 UT 1 GPSMapDatum
00160083 CS 1 GPSDestLatitudeRef
00160084 DS 3 GPSDestLatitude
00160085 CS 1 GPSDestLongitudeRef
00160086 DS 3 GPSDestLongitude
00160087 CS 1 GPSDestBearingRef
00160088 DS 1 GPSDestBearing
00160089 CS 1 GPSDestDistanceRef
0016008A DS 1 GPSDestDistance
0016008B OB 1 GPSProcessingMethod
0016008C OB 1 GPSAreaInformation
0016008D DT 1 GPSDateStamp
0016008E IS 1 GPSDifferential
00161001 CS 1 LightSourcePolarization
00161002 DS 1 EmitterColorTemperature
00161003 CS 1 ContactMethod
00161004 CS 1-n ImmersionMedia
00161005 DS 1 OpticalMagnificationFactor
00180010 LO 1 ContrastBolusAgent
00180012 SQ 1 ContrastBolusAgentSequence
00180013 FL 1 ContrastBolusT1Relaxivity
00180014 SQ 1 ContrastBolusAdministrationRouteSequence
00180015 CS 1 BodyPartExamined
00180020 CS 1-n ScanningSequence
00180021 CS 1-n SequenceVariant
00180022 CS 1-n ScanOptions
00180023 CS 1 MRAcquisitionType
00180024 SH 1 SequenceName
00180025 CS 1 AngioFlag
00180026 SQ 1 InterventionDrugInformationSequence
00180027 TM 1 InterventionDrugStopTime
00180028 DS 1 InterventionDrugDose
00180029 SQ 1 InterventionDrugCodeSequence
0018002A SQ 1 AdditionalDrugSequence
00180030 LO 1-n Radionuclide
00180031 LO 1 Radiopharmaceutical
00180032 DS 1 EnergyWindowCenterline
00180033 DS 1-n EnergyWindowTotalWidth
00180034 LO 1 InterventionDrugName
00180035 TM 1 InterventionDrugStartTime
00180036 SQ 1 InterventionSequence
00180037 CS 1 TherapyType
00180038 CS 1 InterventionStatus
00180039 CS 1 TherapyDescription
0018003A ST 1 InterventionDescription
00180040 IS 1 CineRate
00180042 CS 1 InitialCineRunState
00180050 DS 1 SliceThickness
00180060 DS 1 KVP
00180070 IS 1 CountsAccumulated
00180071 CS 1 AcquisitionTerminationCondition
00180072 DS 1 EffectiveDuration
00180073 CS 1 AcquisitionStartCondition
00180074 IS 1 AcquisitionStartConditionData
00180075 IS 1 AcquisitionTerminationConditionData
00180080 DS 1 RepetitionTime
00180081 DS 1 EchoTime
00180082 DS 1 InversionTime
00180083 DS 1 NumberOfAverages
00180084 DS 1 ImagingFrequency
00180085 SH 1 ImagedNucleus
00180086 IS 1-n EchoNumbers
00180087 DS 1 MagneticFieldStrength
00180088 DS 1 SpacingBetweenSlices
00180089 IS 1 NumberOfPhaseEncodingSteps
00180090 DS 1 DataCollectionDiameter
00180091 IS 1 EchoTrainLength
00180093 DS 1 PercentSampling
00180094 DS 1 PercentPhaseFieldOfView
00180095 DS 1 PixelBandwidth
00181000 LO 1 DeviceSerialNumber
00181002 UI 1 DeviceUID
00181003 LO 1 DeviceID
00181004 LO 1 PlateID
00181005 LO 1 GeneratorID
00181006 LO 1 GridID
00181007 LO 1 CassetteID
00181008 LO 1 GantryID
00181009 UT 1 UniqueDeviceIdentifier
0018100A SQ 1 UDISequence
0018100B UI 1-n ManufacturerDeviceClassUID
00181010 LO 1 SecondaryCaptureDeviceID
00181011 LO 1 HardcopyCreationDeviceID
00181012 DA 1 DateOfSecondaryCapture
00181014 TM 1 TimeOfSecondaryCapture
00181016 LO 1 SecondaryCaptureDeviceManufacturer
00181017 LO 1 HardcopyDeviceManufacturer
00181018 LO 1 SecondaryCaptureDeviceManufacturerModelName
00181019 LO 1-n SecondaryCaptureDeviceSoftwareVersions
0018101A LO 1-n HardcopyDeviceSoftwareVersion
0018101B LO 1 HardcopyDeviceManufacturerModelName
00181020 LO 1-n SoftwareVersions
00181022 SH 1 VideoImageFormatAcquired
00181023 LO 1 DigitalImageFormatAcquired
00181030 LO 1 ProtocolName
00181040 LO 1 ContrastBolusRoute
00181041 DS 1 ContrastBolusVolume
00181042 TM 1 ContrastBolusStartTime
00181043 TM 1 ContrastBolusStopTime
00181044 DS 1 ContrastBolusTotalDose
00181045 IS 1 SyringeCounts
00181046 DS 1-n ContrastFlowRate
00181047 DS 1-n ContrastFlowDuration
00181048 CS 1 ContrastBolusIngredient
00181049 DS 1 ContrastBolusIngredientConcentration
00181050 DS 1 SpatialResolution
00181060 DS 1 TriggerTime
00181061 LO 1 TriggerSourceOrType
00181062 IS 1 NominalInterval
00181063 DS 1 FrameTime
00181064 LO 1 CardiacFramingType
00181065 DS 1-n FrameTimeVector
00181066 DS 1 FrameDelay
00181067 DS 1 ImageTriggerDelay
00181068 DS 1 MultiplexGroupTimeOffset
00181069 DS 1 TriggerTimeOffset
0018106A CS 1 SynchronizationTrigger
0018106C US 2 SynchronizationChannel
0018106E UL 1 TriggerSamplePosition
00181070 LO 1 RadiopharmaceuticalRoute
00181071 DS 1 RadiopharmaceuticalVolume
00181072 TM 1 RadiopharmaceuticalStartTime
00181073 TM 1 RadiopharmaceuticalStopTime
00181074 DS 1 RadionuclideTotalDose
00181075 DS 1 RadionuclideHalfLife
00181076 DS 1 RadionuclidePositronFraction
00181077 DS 1 RadiopharmaceuticalSpecificActivity
00181078 DT 1 RadiopharmaceuticalStartDateTime
00181079 DT 1 RadiopharmaceuticalStopDateTime
00181080 CS 1 BeatRejectionFlag
00181081 IS 1 LowRRValue
00181082 IS 1 HighRRValue
00181083 IS 1 IntervalsAcquired
00181084 IS 1 IntervalsRejected
00181085 LO 1 PVCRejection
00181086 IS 1 SkipBeats
00181088 IS 1 HeartRate
00181090 IS 1 CardiacNumberOfImages
00181094 IS 1 TriggerWindow
00181100 DS 1 ReconstructionDiameter
00181110 DS 1 DistanceSourceToDetector
00181111 DS 1 DistanceSourceToPatient
00181114 DS 1 EstimatedRadiographicMagnificationFactor
00181120 DS 1 GantryDetectorTilt
00181121 DS 1 GantryDetectorSlew
00181130 DS 1 TableHeight
00181131 DS 1 TableTraverse
00181134 CS 1 TableMotion
00181135 DS 1-n TableVerticalIncrement
00181136 DS 1-n TableLateralIncrement
00181137 DS 1-n TableLongitudinalIncrement
00181138 DS 1 TableAngle
0018113A CS 1 TableType
00181140 CS 1 RotationDirection
00181141 DS 1 AngularPosition
00181142 DS 1-n RadialPosition
00181143 DS 1 ScanArc
00181144 DS 1 AngularStep
00181145 DS 1 CenterOfRotationOffset
00181146 DS 1-n RotationOffset
00181147 CS 1 FieldOfViewShape
00181149 IS 1-2 FieldOfViewDimensions
00181150 IS 1 ExposureTime
00181151 IS 1 XRayTubeCurrent
00181152 IS 1 Exposure
00181153 IS 1 ExposureInuAs
00181154 DS 1 AveragePulseWidth
00181155 CS 1 RadiationSetting
00181156 CS 1 RectificationType
0018115A CS 1 RadiationMode
0018115E DS 1 ImageAndFluoroscopyAreaDoseProduct
00181160 SH 1 FilterType
00181161 LO 1-n TypeOfFilters
00181162 DS 1 IntensifierSize
00181164 DS 2 ImagerPixelSpacing
00181166 CS 1-n Grid
00181170 IS 1 GeneratorPower
00181180 SH 1 CollimatorGridName
00181181 CS 1 CollimatorType
00181182 IS 1-2 FocalDistance
00181183 DS 1-2 XFocusCenter
00181184 DS 1-2 YFocusCenter
00181190 DS 1-n FocalSpots
00181191 CS 1 AnodeTargetMaterial
001811A0 DS 1 BodyPartThickness
001811A2 DS 1 CompressionForce
001811A3 DS 1 CompressionPressure
001811A4 LO 1 PaddleDescription
001811A5 DS 1 CompressionContactArea
001811B0 LO 1 AcquisitionMode
001811B1 LO 1 DoseModeName
001811B2 CS 1 AcquiredSubtractionMaskFlag
001811B3 CS 1 FluoroscopyPersistenceFlag
001811B4 CS 1 FluoroscopyLastImageHoldPersistenceFlag
001811B5 IS 1 UpperLimitNumberOfPersistentFluoroscopyFrames
001811B6 CS 1 ContrastBolusAutoInjectionTriggerFlag
001811B7 FD 1 ContrastBolusInjectionDelay
001811B8 SQ 1 XAAcquisitionPhaseDetailsSequence
001811B9 FD 1 XAAcquisitionFrameRate
001811BA SQ 1 XAPlaneDetailsSequence
001811BB LO 1 AcquisitionFieldOfViewLabel
001811BC SQ 1 XRayFilterDetailsSequence
001811BD FD 1 XAAcquisitionDuration
001811BE CS 1 ReconstructionPipelineType
001811BF SQ 1 ImageFilterDetailsSequence
001811C0 CS 1 AppliedMaskSubtractionFlag
001811C1 SQ 1 RequestedSeriesDescriptionCodeSequence
00181200 DA 1-n DateOfLastCalibration
00181201 TM 1-n TimeOfLastCalibration
00181202 DT 1 DateTimeOfLastCalibration
00181203 DT 1 CalibrationDateTime
00181210 SH 1-n ConvolutionKernel
00181240 IS 1-n UpperLowerPixelValues
00181242 IS 1 ActualFrameDuration
00181243 IS 1 CountRate
00181244 US 1 PreferredPlaybackSequencing
00181250 SH 1 ReceiveCoilName
00181251 SH 1 TransmitCoilName
00181260 SH 1 PlateType
00181261 LO 1 PhosphorType
00181271 FD 1 WaterEquivalentDiameter
00181272 SQ 1 WaterEquivalentDiameterCalculationMethodCodeSequence
00181300 DS 1 ScanVelocity
00181301 CS 1-n WholeBodyTechnique
00181302 IS 1 ScanLength
00181310 US 4 AcquisitionMatrix
00181312 CS 1 InPlanePhaseEncodingDirection
00181314 DS 1 FlipAngle
00181315 CS 1 VariableFlipAngleFlag
00181316 DS 1 SAR
00181318 DS 1 dBdt
00181320 FL 1 B1rms
00181400 LO 1 AcquisitionDeviceProcessingDescription
00181401 LO 1 AcquisitionDeviceProcessingCode
00181402 CS 1 CassetteOrientation
00181403 CS 1 CassetteSize
00181404 US 1 ExposuresOnPlate
00181405 IS 1 RelativeXRayExposure
00181411 DS 1 ExposureIndex
00181412 DS 1 TargetExposureIndex
00181413 DS 1 DeviationIndex
00181450 DS 1 ColumnAngulation
00181460 DS 1 TomoLayerHeight
00181470 DS 1 TomoAngle
00181480 DS 1 TomoTime
00181490 CS 1 TomoType
00181491 CS 1 TomoClass
00181495 IS 1 NumberOfTomosynthesisSourceImages
00181500 CS 1 PositionerMotion
00181508 CS 1 PositionerType
00181510 DS 1 PositionerPrimaryAngle
00181511 DS 1 PositionerSecondaryAngle
00181520 DS 1-n PositionerPrimaryAngleIncrement
00181521 DS 1-n PositionerSecondaryAngleIncrement
00181530 DS 1 DetectorPrimaryAngle
00181531 DS 1 DetectorSecondaryAngle
00181600 CS 1-3 ShutterShape
00181602 IS 1 ShutterLeftVerticalEdge
00181604 IS 1 ShutterRightVerticalEdge
00181606 IS 1 ShutterUpperHorizontalEdge
00181608 IS 1 ShutterLowerHorizontalEdge
00181610 IS 2 CenterOfCircularShutter
00181612 IS 1 RadiusOfCircularShutter
00181620 IS 2-2n VerticesOfThePolygonalShutter
00181622 US 1 ShutterPresentationValue
00181623 US 1 ShutterOverlayGroup
00181624 US 3 ShutterPresentationColorCIELabValue
00181630 CS 1 OutlineShapeType
00181631 FD 1 OutlineLeftVerticalEdge
00181632 FD 1 OutlineRightVerticalEdge
00181633 FD 1 OutlineUpperHorizontalEdge
00181634 FD 1 OutlineLowerHorizontalEdge
00181635 FD 2 CenterOfCircularOutline
00181636 FD 1 DiameterOfCircularOutline
00181637 UL 1 NumberOfPolygonalVertices
00181638 OF 1 VerticesOfThePolygonalOutline
00181700 CS 1-3 CollimatorShape
00181702 IS 1 CollimatorLeftVerticalEdge
00181704 IS 1 CollimatorRightVerticalEdge
00181706 IS 1 CollimatorUpperHorizontalEdge
00181708 IS 1 CollimatorLowerHorizontalEdge
00181710 IS 2 CenterOfCircularCollimator
00181712 IS 1 RadiusOfCircularCollimator
00181720 IS 2-2n VerticesOfThePolygonalCollimator
00181800 CS 1 AcquisitionTimeSynchronized
00181801 SH 1 TimeSource
00181802 CS 1 TimeDistributionProtocol
00181803 LO 1 NTPSourceAddress
00182001 IS 1-n PageNumberVector
00182002 SH 1-n FrameLabelVector
00182003 DS 1-n FramePrimaryAngleVector
00182004 DS 1-n FrameSecondaryAngleVector
00182005 DS 1-n SliceLocationVector
00182006 SH 1-n DisplayWindowLabelVector
00182010 DS 2 NominalScannedPixelSpacing
00182020 CS 1 DigitizingDeviceTransportDirection
00182030 DS 1 RotationOfScannedFilm
00182041 SQ 1 BiopsyTargetSequence
00182042 UI 1 TargetUID
00182043 FL 2 LocalizingCursorPosition
00182044 FL 3 CalculatedTargetPosition
00182045 SH 1 TargetLabel
00182046 FL 1 DisplayedZValue
00183100 CS 1 IVUSAcquisition
00183101 DS 1 IVUSPullbackRate
00183102 DS 1 IVUSGatedRate
00183103 IS 1 IVUSPullbackStartFrameNumber
00183104 IS 1 IVUSPullbackStopFrameNumber
00183105 IS 1-n LesionNumber
00184000 LT 1 AcquisitionComments
00185000 SH 1-n OutputPower
00185010 LO 1-n TransducerData
00185011 SQ 1 TransducerIdentificationSequence
00185012 DS 1 FocusDepth
00185020 LO 1 ProcessingFunction
00185021 LO 1 PostprocessingFunction
00185022 DS 1 MechanicalIndex
00185024 DS 1 BoneThermalIndex
00185026 DS 1 CranialThermalIndex
00185027 DS 1 SoftTissueThermalIndex
00185028 DS 1 SoftTissueFocusThermalIndex
00185029 DS 1 SoftTissueSurfaceThermalIndex
00185030 DS 1 DynamicRange
00185040 DS 1 TotalGain
00185050 IS 1 DepthOfScanField
00185100 CS 1 PatientPosition
00185101 CS 1 ViewPosition
00185104 SQ 1 ProjectionEponymousNameCodeSequence
00185210 DS 6 ImageTransformationMatrix
00185212 DS 3 ImageTranslationVector
00186000 DS 1 Sensitivity
00186011 SQ 1 SequenceOfUltrasoundRegions
00186012 US 1 RegionSpatialFormat
00186014 US 1 RegionDataType
00186016 UL 1 RegionFlags
00186018 UL 1 RegionLocationMinX0
0018601A UL 1 RegionLocationMinY0
0018601C UL 1 RegionLocationMaxX1
0018601E UL 1 RegionLocationMaxY1
00186020 SL 1 ReferencePixelX0
00186022 SL 1 ReferencePixelY0
00186024 US 1 PhysicalUnitsXDirection
00186026 US 1 PhysicalUnitsYDirection
00186028 FD 1 ReferencePixelPhysicalValueX
0018602A FD 1 ReferencePixelPhysicalValueY
0018602C FD 1 PhysicalDeltaX
0018602E FD 1 PhysicalDeltaY
00186030 UL 1 TransducerFrequency
00186031 CS 1 TransducerType
00186032 UL 1 PulseRepetitionFrequency
00186034 FD 1 DopplerCorrectionAngle
00186036 FD 1 SteeringAngle
00186038 UL 1 DopplerSampleVolumeXPositionRetired
00186039 SL 1 DopplerSampleVolumeXPosition
0018603A UL 1 DopplerSampleVolumeYPositionRetired
0018603B SL 1 DopplerSampleVolumeYPosition
0018603C UL 1 TMLinePositionX0Retired
0018603D SL 1 TMLinePositionX0
0018603E UL 1 TMLinePositionY0Retired
0018603F SL 1 TMLinePositionY0
00186040 UL 1 TMLinePositionX1Retired
00186041 SL 1 TMLinePositionX1
00186042 UL 1 TMLinePositionY1Retired
00186043 SL 1 TMLinePositionY1
00186044 US 1 PixelComponentOrganization
00186046 UL 1 PixelComponentMask
00186048 UL 1 PixelComponentRangeStart
0018604A UL 1 PixelComponentRangeStop
0018604C US 1 PixelComponentPhysicalUnits
0018604E US 1 PixelComponentDataType
00186050 UL 1 NumberOfTableBreakPoints
00186052 UL 1-n TableOfXBreakPoints
00186054 FD 1-n TableOfYBreakPoints
00186056 UL 1 NumberOfTableEntries
00186058 UL 1-n TableOfPixelValues
0018605A FL 1-n TableOfParameterValues
00186060 FL 1-n RWaveTimeVector
00186070 US 1 ActiveImageAreaOverlayGroup
00187000 CS 1 DetectorConditionsNominalFlag
00187001 DS 1 DetectorTemperature
00187004 CS 1 DetectorType
00187005 CS 1 DetectorConfiguration
00187006 LT 1 DetectorDescription
00187008 LT 1 DetectorMode
0018700A SH 1 DetectorID
0018700C DA 1 DateOfLastDetectorCalibration
0018700E TM 1 TimeOfLastDetectorCalibration
00187010 IS 1 ExposuresOnDetectorSinceLastCalibration
00187011 IS 1 ExposuresOnDetectorSinceManufactured
00187012 DS 1 DetectorTimeSinceLastExposure
00187014 DS 1 DetectorActiveTime
00187016 DS 1 DetectorActivationOffsetFromExposure
0018701A DS 2 DetectorBinning
00187020 DS 2 DetectorElementPhysicalSize
00187022 DS 2 DetectorElementSpacing
00187024 CS 1 DetectorActiveShape
00187026 DS 1-2 DetectorActiveDimensions
00187028 DS 2 DetectorActiveOrigin
0018702A LO 1 DetectorManufacturerName
0018702B LO 1 DetectorManufacturerModelName
00187030 DS 2 FieldOfViewOrigin
00187032 DS 1 FieldOfViewRotation
00187034 CS 1 FieldOfViewHorizontalFlip
00187036 FL 2 PixelDataAreaOriginRelativeToFOV
00187038 FL 1 PixelDataAreaRotationAngleRelativeToFOV
00187040 LT 1 GridAbsorbingMaterial
00187041 LT 1 GridSpacingMaterial
00187042 DS 1 GridThickness
00187044 DS 1 GridPitch
00187046 IS 2 GridAspectRatio
00187048 DS 1 GridPeriod
0018704C DS 1 GridFocalDistance
00187050 CS 1-n FilterMaterial
00187052 DS 1-n FilterThicknessMinimum
00187054 DS 1-n FilterThicknessMaximum
00187056 FL 1-n FilterBeamPathLengthMinimum
00187058 FL 1-n FilterBeamPathLengthMaximum
00187060 CS 1 ExposureControlMode
00187062 LT 1 ExposureControlModeDescription
00187064 CS 1 ExposureStatus
00187065 DS 1 PhototimerSetting
00188150 DS 1 ExposureTimeInuS
00188151 DS 1 XRayTubeCurrentInuA
00189004 CS 1 ContentQualification
00189005 SH 1 PulseSequenceName
00189006 SQ 1 MRImagingModifierSequence
00189008 CS 1 EchoPulseSequence
00189009 CS 1 InversionRecovery
00189010 CS 1 FlowCompensation
00189011 CS 1 MultipleSpinEcho
00189012 CS 1 MultiPlanarExcitation
00189014 CS 1 PhaseContrast
00189015 CS 1 TimeOfFlightContrast
00189016 CS 1 Spoiling
00189017 CS 1 SteadyStatePulseSequence
00189018 CS 1 EchoPlanarPulseSequence
00189019 FD 1 TagAngleFirstAxis
00189020 CS 1 MagnetizationTransfer
00189021 CS 1 T2Preparation
00189022 CS 1 BloodSignalNulling
00189024 CS 1 SaturationRecovery
00189025 CS 1 SpectrallySelectedSuppression
00189026 CS 1 SpectrallySelectedExcitation
00189027 CS 1 SpatialPresaturation
00189028 CS 1 Tagging
00189029 CS 1 OversamplingPhase
00189030 FD 1 TagSpacingFirstDimension
00189032 CS 1 GeometryOfKSpaceTraversal
00189033 CS 1 SegmentedKSpaceTraversal
00189034 CS 1 RectilinearPhaseEncodeReordering
00189035 FD 1 TagThickness
00189036 CS 1 PartialFourierDirection
00189037 CS 1 CardiacSynchronizationTechnique
00189041 LO 1 ReceiveCoilManufacturerName
00189042 SQ 1 MRReceiveCoilSequence
00189043 CS 1 ReceiveCoilType
00189044 CS 1 QuadratureReceiveCoil
00189045 SQ 1 MultiCoilDefinitionSequence
00189046 LO 1 MultiCoilConfiguration
00189047 SH 1 MultiCoilElementName
00189048 CS 1 MultiCoilElementUsed
00189049 SQ 1 MRTransmitCoilSequence
00189050 LO 1 TransmitCoilManufacturerName
00189051 CS 1 TransmitCoilType
00189052 FD 1-2 SpectralWidth
00189053 FD 1-2 ChemicalShiftReference
00189054 CS 1 VolumeLocalizationTechnique
00189058 US 1 MRAcquisitionFrequencyEncodingSteps
00189059 CS 1 Decoupling
00189060 CS 1-2 DecoupledNucleus
00189061 FD 1-2 DecouplingFrequency
00189062 CS 1 DecouplingMethod
00189063 FD 1-2 DecouplingChemicalShiftReference
00189064 CS 1 KSpaceFiltering
00189065 CS 1-2 TimeDomainFiltering
00189066 US 1-2 NumberOfZeroFills
00189067 CS 1 BaselineCorrection
00189069 FD 1 ParallelReductionFactorInPlane
00189070 FD 1 CardiacRRIntervalSpecified
00189073 FD 1 AcquisitionDuration
00189074 DT 1 FrameAcquisitionDateTime
00189075 CS 1 DiffusionDirectionality
00189076 SQ 1 DiffusionGradientDirectionSequence
00189077 CS 1 ParallelAcquisition
00189078 CS 1 ParallelAcquisitionTechnique
00189079 FD 1-n InversionTimes
00189080 ST 1 MetaboliteMapDescription
00189081 CS 1 PartialFourier
00189082 FD 1 EffectiveEchoTime
00189083 SQ 1 MetaboliteMapCodeSequence
00189084 SQ 1 ChemicalShiftSequence
00189085 CS 1 CardiacSignalSource
00189087 FD 1 DiffusionBValue
00189089 FD 3 DiffusionGradientOrientation
00189090 FD 3 VelocityEncodingDirection
00189091 FD 1 VelocityEncodingMinimumValue
00189092 SQ 1 VelocityEncodingAcquisitionSequence
00189093 US 1 NumberOfKSpaceTrajectories
00189094 CS 1 CoverageOfKSpace
00189095 UL 1 SpectroscopyAcquisitionPhaseRows
00189096 FD 1 ParallelReductionFactorInPlaneRetired
00189098 FD 1-2 TransmitterFrequency
00189100 CS 1-2 ResonantNucleus
00189101 CS 1 FrequencyCorrection
00189103 SQ 1 MRSpectroscopyFOVGeometrySequence
00189104 FD 1 SlabThickness
00189105 FD 3 SlabOrientation
00189106 FD 3 MidSlabPosition
00189107 SQ 1 MRSpatialSaturationSequence
00189112 SQ 1 MRTimingAndRelatedParametersSequence
00189114 SQ 1 MREchoSequence
00189115 SQ 1 MRModifierSequence
00189117 SQ 1 MRDiffusionSequence
00189118 SQ 1 CardiacSynchronizationSequence
00189119 SQ 1 MRAveragesSequence
00189125 SQ 1 MRFOVGeometrySequence
00189126 SQ 1 VolumeLocalizationSequence
00189127 UL 1 SpectroscopyAcquisitionDataColumns
00189147 CS 1 DiffusionAnisotropyType
00189151 DT 1 FrameReferenceDateTime
00189152 SQ 1 MRMetaboliteMapSequence
00189155 FD 1 ParallelReductionFactorOutOfPlane
00189159 UL 1 SpectroscopyAcquisitionOutOfPlanePhaseSteps
00189166 CS 1 BulkMotionStatus
00189168 FD 1 ParallelReductionFactorSecondInPlane
00189169 CS 1 CardiacBeatRejectionTechnique
00189170 CS 1 RespiratoryMotionCompensationTechnique
00189171 CS 1 RespiratorySignalSource
00189172 CS 1 BulkMotionCompensationTechnique
00189173 CS 1 BulkMotionSignalSource
00189174 CS 1 ApplicableSafetyStandardAgency
00189175 LO 1 ApplicableSafetyStandardDescription
00189176 SQ 1 OperatingModeSequence
00189177 CS 1 OperatingModeType
00189178 CS 1 OperatingMode
00189179 CS 1 SpecificAbsorptionRateDefinition
00189180 CS 1 GradientOutputType
00189181 FD 1 SpecificAbsorptionRateValue
00189182 FD 1 GradientOutput
00189183 CS 1 FlowCompensationDirection
00189184 FD 1 TaggingDelay
00189185 ST 1 RespiratoryMotionCompensationTechniqueDescription
00189186 SH 1 RespiratorySignalSourceID
00189195 FD 1 ChemicalShiftMinimumIntegrationLimitInHz
00189196 FD 1 ChemicalShiftMaximumIntegrationLimitInHz
00189197 SQ 1 MRVelocityEncodingSequence
00189198 CS 1 FirstOrderPhaseCorrection
00189199 CS 1 WaterReferencedPhaseCorrection
00189200 CS 1 MRSpectroscopyAcquisitionType
00189214 CS 1 RespiratoryCyclePosition
00189217 FD 1 VelocityEncodingMaximumValue
00189218 FD 1 TagSpacingSecondDimension
00189219 SS 1 TagAngleSecondAxis
00189220 FD 1 FrameAcquisitionDuration
00189226 SQ 1 MRImageFrameTypeSequence
00189227 SQ 1 MRSpectroscopyFrameTypeSequence
00189231 US 1 MRAcquisitionPhaseEncodingStepsInPlane
00189232 US 1 MRAcquisitionPhaseEncodingStepsOutOfPlane
00189234 UL 1 SpectroscopyAcquisitionPhaseColumns
00189236 CS 1 CardiacCyclePosition
00189239 SQ 1 SpecificAbsorptionRateSequence
00189240 US 1 RFEchoTrainLength
00189241 US 1 GradientEchoTrainLength
00189250 CS 1 ArterialSpinLabelingContrast
00189251 SQ 1 MRArterialSpinLabelingSequence
00189252 LO 1 ASLTechniqueDescription
00189253 US 1 ASLSlabNumber
00189254 FD 1 ASLSlabThickness
00189255 FD 3 ASLSlabOrientation
00189256 FD 3 ASLMidSlabPosition
00189257 CS 1 ASLContext
00189258 UL 1 ASLPulseTrainDuration
00189259 CS 1 ASLCrusherFlag
0018925A FD 1 ASLCrusherFlowLimit
0018925B LO 1 ASLCrusherDescription
0018925C CS 1 ASLBolusCutoffFlag
0018925D SQ 1 ASLBolusCutoffTimingSequence
0018925E LO 1 ASLBolusCutoffTechnique
0018925F UL 1 ASLBolusCutoffDelayTime
00189260 SQ 1 ASLSlabSequence
00189295 FD 1 ChemicalShiftMinimumIntegrationLimitInppm
00189296 FD 1 ChemicalShiftMaximumIntegrationLimitInppm
00189297 CS 1 WaterReferenceAcquisition
00189298 IS 1 EchoPeakPosition
00189301 SQ 1 CTAcquisitionTypeSequence
00189302 CS 1 AcquisitionType
00189303 FD 1 TubeAngle
00189304 SQ 1 CTAcquisitionDetailsSequence
00189305 FD 1 RevolutionTime
00189306 FD 1 SingleCollimationWidth
00189307 FD 1 TotalCollimationWidth
00189308 SQ 1 CTTableDynamicsSequence
00189309 FD 1 TableSpeed
00189310 FD 1 TableFeedPerRotation
00189311 FD 1 SpiralPitchFactor
00189312 SQ 1 CTGeometrySequence
00189313 FD 3 DataCollectionCenterPatient
00189314 SQ 1 CTReconstructionSequence
00189315 CS 1 ReconstructionAlgorithm
00189316 CS 1 ConvolutionKernelGroup
00189317 FD 2 ReconstructionFieldOfView
00189318 FD 3 ReconstructionTargetCenterPatient
00189319 FD 1 ReconstructionAngle
00189320 SH 1 ImageFilter
00189321 SQ 1 CTExposureSequence
00189322 FD 2 ReconstructionPixelSpacing
00189323 CS 1-n ExposureModulationType
00189324 FD 1 EstimatedDoseSaving
00189325 SQ 1 CTXRayDetailsSequence
00189326 SQ 1 CTPositionSequence
00189327 FD 1 TablePosition
00189328 FD 1 ExposureTimeInms
00189329 SQ 1 CTImageFrameTypeSequence
00189330 FD 1 XRayTubeCurrentInmA
00189332 FD 1 ExposureInmAs
00189333 CS 1 ConstantVolumeFlag
00189334 CS 1 FluoroscopyFlag
00189335 FD 1 DistanceSourceToDataCollectionCenter
00189337 US 1 ContrastBolusAgentNumber
00189338 SQ 1 ContrastBolusIngredientCodeSequence
00189340 SQ 1 ContrastAdministrationProfileSequence
00189341 SQ 1 ContrastBolusUsageSequence
00189342 CS 1 ContrastBolusAgentAdministered
00189343 CS 1 ContrastBolusAgentDetected
00189344 CS 1 ContrastBolusAgentPhase
00189345 FD 1 CTDIvol
00189346 SQ 1 CTDIPhantomTypeCodeSequence
00189351 FL 1 CalciumScoringMassFactorPatient
00189352 FL 3 CalciumScoringMassFactorDevice
00189353 FL 1 EnergyWeightingFactor
00189360 SQ 1 CTAdditionalXRaySourceSequence
00189361 CS 1 MultienergyCTAcquisition
00189362 SQ 1 MultienergyCTAcquisitionSequence
00189363 SQ 1 MultienergyCTProcessingSequence
00189364 SQ 1 MultienergyCTCharacteristicsSequence
00189365 SQ 1 MultienergyCTXRaySourceSequence
00189366 US 1 XRaySourceIndex
00189367 UC 1 XRaySourceID
00189368 CS 1 MultienergySourceTechnique
00189369 DT 1 SourceStartDateTime
0018936A DT 1 SourceEndDateTime
0018936B US 1 SwitchingPhaseNumber
0018936C DS 1 SwitchingPhaseNominalDuration
0018936D DS 1 SwitchingPhaseTransitionDuration
0018936E DS 1 EffectiveBinEnergy
0018936F SQ 1 MultienergyCTXRayDetectorSequence
00189370 US 1 XRayDetectorIndex
00189371 UC 1 XRayDetectorID
00189372 CS 1 MultienergyDetectorType
00189373 ST 1 XRayDetectorLabel
00189374 DS 1 NominalMaxEnergy
00189375 DS 1 NominalMinEnergy
00189376 US 1-n ReferencedXRayDetectorIndex
00189377 US 1-n ReferencedXRaySourceIndex
00189378 US 1-n ReferencedPathIndex
00189379 SQ 1 MultienergyCTPathSequence
0018937A US 1 MultienergyCTPathIndex
0018937B UT 1 MultienergyAcquisitionDescription
0018937C FD 1 MonoenergeticEnergyEquivalent
0018937D SQ 1 MaterialCodeSequence
0018937E CS 1 DecompositionMethod
0018937F UT 1 DecompositionDescription
00189380 SQ 1 DecompositionAlgorithmIdentificationSequence
00189381 SQ 1 DecompositionMaterialSequence
00189382 SQ 1 MaterialAttenuationSequence
00189383 DS 1 PhotonEnergy
00189384 DS 1 XRayMassAttenuationCoefficient
00189401 SQ 1 ProjectionPixelCalibrationSequence
00189402 FL 1 DistanceSourceToIsocenter
00189403 FL 1 DistanceObjectToTableTop
00189404 FL 2 ObjectPixelSpacingInCenterOfBeam
00189405 SQ 1 PositionerPositionSequence
00189406 SQ 1 TablePositionSequence
00189407 SQ 1 CollimatorShapeSequence
00189410 CS 1 PlanesInAcquisition
00189412 SQ 1 XAXRFFrameCharacteristicsSequence
00189417 SQ 1 FrameAcquisitionSequence
00189420 CS 1 XRayReceptorType
00189423 LO 1 AcquisitionProtocolName
00189424 LT 1 AcquisitionProtocolDescription
00189425 CS 1 ContrastBolusIngredientOpaque
00189426 FL 1 DistanceReceptorPlaneToDetectorHousing
00189427 CS 1 IntensifierActiveShape
00189428 FL 1-2 IntensifierActiveDimensions
00189429 FL 2 PhysicalDetectorSize
00189430 FL 2 PositionOfIsocenterProjection
00189432 SQ 1 FieldOfViewSequence
00189433 LO 1 FieldOfViewDescription
00189434 SQ 1 ExposureControlSensingRegionsSequence
00189435 CS 1 ExposureControlSensingRegionShape
00189436 SS 1 ExposureControlSensingRegionLeftVerticalEdge
00189437 SS 1 ExposureControlSensingRegionRightVerticalEdge
00189438 SS 1 ExposureControlSensingRegionUpperHorizontalEdge
00189439 SS 1 ExposureControlSensingRegionLowerHorizontalEdge
00189440 SS 2 CenterOfCircularExposureControlSensingRegion
00189441 US 1 RadiusOfCircularExposureControlSensingRegion
00189442 SS 2-n VerticesOfThePolygonalExposureControlSensingRegion
00189447 FL 1 ColumnAngulationPatient
00189449 FL 1 BeamAngle
00189451 SQ 1 FrameDetectorParametersSequence
00189452 FL 1 CalculatedAnatomyThickness
00189455 SQ 1 CalibrationSequence
00189456 SQ 1 ObjectThicknessSequence
00189457 CS 1 PlaneIdentification
00189461 FL 1-2 FieldOfViewDimensionsInFloat
00189462 SQ 1 IsocenterReferenceSystemSequence
00189463 FL 1 PositionerIsocenterPrimaryAngle
00189464 FL 1 PositionerIsocenterSecondaryAngle
00189465 FL 1 PositionerIsocenterDetectorRotationAngle
00189466 FL 1 TableXPositionToIsocenter
00189467 FL 1 TableYPositionToIsocenter
00189468 FL 1 TableZPositionToIsocenter
00189469 FL 1 TableHorizontalRotationAngle
00189470 FL 1 TableHeadTiltAngle
00189471 FL 1 TableCradleTiltAngle
00189472 SQ 1 FrameDisplayShutterSequence
00189473 FL 1 AcquiredImageAreaDoseProduct
00189474 CS 1 CArmPositionerTabletopRelationship
00189476 SQ 1 XRayGeometrySequence
00189477 SQ 1 IrradiationEventIdentificationSequence
00189504 SQ 1 XRay3DFrameTypeSequence
00189506 SQ 1 ContributingSourcesSequence
00189507 SQ 1 XRay3DAcquisitionSequence
00189508 FL 1 PrimaryPositionerScanArc
00189509 FL 1 SecondaryPositionerScanArc
00189510 FL 1 PrimaryPositionerScanStartAngle
00189511 FL 1 SecondaryPositionerScanStartAngle
00189514 FL 1 PrimaryPositionerIncrement
00189515 FL 1 SecondaryPositionerIncrement
00189516 DT 1 StartAcquisitionDateTime
00189517 DT 1 EndAcquisitionDateTime
00189518 SS 1 PrimaryPositionerIncrementSign
00189519 SS 1 SecondaryPositionerIncrementSign
00189524 LO 1 ApplicationName
00189525 LO 1 ApplicationVersion
00189526 LO 1 ApplicationManufacturer
00189527 CS 1 AlgorithmType
00189528 LO 1 AlgorithmDescription
00189530 SQ 1 XRay3DReconstructionSequence
00189531 LO 1 ReconstructionDescription
00189538 SQ 1 PerProjectionAcquisitionSequence
00189541 SQ 1 DetectorPositionSequence
00189542 SQ 1 XRayAcquisitionDoseSequence
00189543 FD 1 XRaySourceIsocenterPrimaryAngle
00189544 FD 1 XRaySourceIsocenterSecondaryAngle
00189545 FD 1 BreastSupportIsocenterPrimaryAngle
00189546 FD 1 BreastSupportIsocenterSecondaryAngle
00189547 FD 1 BreastSupportXPositionToIsocenter
00189548 FD 1 BreastSupportYPositionToIsocenter
00189549 FD 1 BreastSupportZPositionToIsocenter
00189550 FD 1 DetectorIsocenterPrimaryAngle
00189551 FD 1 DetectorIsocenterSecondaryAngle
00189552 FD 1 DetectorXPositionToIsocenter
00189553 FD 1 DetectorYPositionToIsocenter
00189554 FD 1 DetectorZPositionToIsocenter
00189555 SQ 1 XRayGridSequence
00189556 SQ 1 XRayFilterSequence
00189557 FD 3 DetectorActiveAreaTLHCPosition
00189558 FD 6 DetectorActiveAreaOrientation
00189559 CS 1 PositionerPrimaryAngleDirection
00189601 SQ 1 DiffusionBMatrixSequence
00189602 FD 1 DiffusionBValueXX
00189603 FD 1 DiffusionBValueXY
00189604 FD 1 DiffusionBValueXZ
00189605 FD 1 DiffusionBValueYY
00189606 FD 1 DiffusionBValueYZ
00189607 FD 1 DiffusionBValueZZ
00189621 SQ 1 FunctionalMRSequence
00189622 CS 1 FunctionalSettlingPhaseFramesPresent
00189623 DT 1 FunctionalSyncPulse
00189624 CS 1 SettlingPhaseFrame
00189701 DT 1 DecayCorrectionDateTime
00189715 FD 1 StartDensityThreshold
00189716 FD 1 StartRelativeDensityDifferenceThreshold
00189717 FD 1 StartCardiacTriggerCountThreshold
00189718 FD 1 StartRespiratoryTriggerCountThreshold
00189719 FD 1 TerminationCountsThreshold
00189720 FD 1 TerminationDensityThreshold
00189721 FD 1 TerminationRelativeDensityThreshold
00189722 FD 1 TerminationTimeThreshold
00189723 FD 1 TerminationCardiacTriggerCountThreshold
00189724 FD 1 TerminationRespiratoryTriggerCountThreshold
00189725 CS 1 DetectorGeometry
00189726 FD 1 TransverseDetectorSeparation
00189727 FD 1 AxialDetectorDimension
00189729 US 1 RadiopharmaceuticalAgentNumber
00189732 SQ 1 PETFrameAcquisitionSequence
00189733 SQ 1 PETDetectorMotionDetailsSequence
00189734 SQ 1 PETTableDynamicsSequence
00189735 SQ 1 PETPositionSequence
00189736 SQ 1 PETFrameCorrectionFactorsSequence
00189737 SQ 1 RadiopharmaceuticalUsageSequence
00189738 CS 1 AttenuationCorrectionSource
00189739 US 1 NumberOfIterations
00189740 US 1 NumberOfSubsets
00189749 SQ 1 PETReconstructionSequence
00189751 SQ 1 PETFrameTypeSequence
00189755 CS 1 TimeOfFlightInformationUsed
00189756 CS 1 ReconstructionType
00189758 CS 1 DecayCorrected
00189759 CS 1 AttenuationCorrected
00189760 CS 1 ScatterCorrected
00189761 CS 1 DeadTimeCorrected
00189762 CS 1 GantryMotionCorrected
00189763 CS 1 PatientMotionCorrected
00189764 CS 1 CountLossNormalizationCorrected
00189765 CS 1 RandomsCorrected
00189766 CS 1 NonUniformRadialSamplingCorrected
00189767 CS 1 SensitivityCalibrated
00189768 CS 1 DetectorNormalizationCorrection
00189769 CS 1 IterativeReconstructionMethod
00189770 CS 1 AttenuationCorrectionTemporalRelationship
00189771 SQ 1 PatientPhysiologicalStateSequence
00189772 SQ 1 PatientPhysiologicalStateCodeSequence
00189801 FD 1-n DepthsOfFocus
00189803 SQ 1 ExcludedIntervalsSequence
00189804 DT 1 ExclusionStartDateTime
00189805 FD 1 ExclusionDuration
00189806 SQ 1 USImageDescriptionSequence
00189807 SQ 1 ImageDataTypeSequence
00189808 CS 1 DataType
00189809 SQ 1 TransducerScanPatternCodeSequence
0018980B CS 1 AliasedDataType
0018980C CS 1 PositionMeasuringDeviceUsed
0018980D SQ 1 TransducerGeometryCodeSequence
0018980E SQ 1 TransducerBeamSteeringCodeSequence
0018980F SQ 1 TransducerApplicationCodeSequence
00189810 US|SS 1 ZeroVelocityPixelValue
00189900 LO 1 ReferenceLocationLabel
00189901 UT 1 ReferenceLocationDescription
00189902 SQ 1 ReferenceBasisCodeSequence
00189903 SQ 1 ReferenceGeometryCodeSequence
00189904 DS 1 OffsetDistance
00189905 CS 1 OffsetDirection
00189906 SQ 1 PotentialScheduledProtocolCodeSequence
00189907 SQ 1 PotentialRequestedProcedureCodeSequence
00189908 UC 1-n PotentialReasonsForProcedure
00189909 SQ 1 PotentialReasonsForProcedureCodeSequence
0018990A UC 1-n PotentialDiagnosticTasks
0018990B SQ 1 ContraindicationsCodeSequence
0018990C SQ 1 ReferencedDefinedProtocolSequence
0018990D SQ 1 ReferencedPerformedProtocolSequence
0018990E SQ 1 PredecessorProtocolSequence
0018990F UT 1 ProtocolPlanningInformation
00189910 UT 1 ProtocolDesignRationale
00189911 SQ 1 PatientSpecificationSequence
00189912 SQ 1 ModelSpecificationSequence
00189913 SQ 1 ParametersSpecificationSequence
00189914 SQ 1 InstructionSequence
00189915 US 1 InstructionIndex
00189916 LO 1 InstructionText
00189917 UT 1 InstructionDescription
00189918 CS 1 InstructionPerformedFlag
00189919 DT 1 InstructionPerformedDateTime
0018991A UT 1 InstructionPerformanceComment
0018991B SQ 1 PatientPositioningInstructionSequence
0018991C SQ 1 PositioningMethodCodeSequence
0018991D SQ 1 PositioningLandmarkSequence
0018991E UI 1 TargetFrameOfReferenceUID
0018991F SQ 1 AcquisitionProtocolElementSpecificationSequence
00189920 SQ 1 AcquisitionProtocolElementSequence
00189921 US 1 ProtocolElementNumber
00189922 LO 1 ProtocolElementName
00189923 UT 1 ProtocolElementCharacteristicsSummary
00189924 UT 1 ProtocolElementPurpose
00189930 CS 1 AcquisitionMotion
00189931 SQ 1 AcquisitionStartLocationSequence
00189932 SQ 1 AcquisitionEndLocationSequence
00189933 SQ 1 ReconstructionProtocolElementSpecificationSequence
00189934 SQ 1 ReconstructionProtocolElementSequence
00189935 SQ 1 StorageProtocolElementSpecificationSequence
00189936 SQ 1 StorageProtocolElementSequence
00189937 LO 1 RequestedSeriesDescription
00189938 US 1-n SourceAcquisitionProtocolElementNumber
00189939 US 1-n SourceAcquisitionBeamNumber
0018993A US 1-n SourceReconstructionProtocolElementNumber
0018993B SQ 1 ReconstructionStartLocationSequence
0018993C SQ 1 ReconstructionEndLocationSequence
0018993D SQ 1 ReconstructionAlgorithmSequence
0018993E SQ 1 ReconstructionTargetCenterLocationSequence
00189941 UT 1 ImageFilterDescription
00189942 FD 1 CTDIvolNotificationTrigger
00189943 FD 1 DLPNotificationTrigger
00189944 CS 1 AutoKVPSelectionType
00189945 FD 1 AutoKVPUpperBound
00189946 FD 1 AutoKVPLowerBound
00189947 CS 1 ProtocolDefinedPatientPosition
0018A001 SQ 1 ContributingEquipmentSequence
0018A002 DT 1 ContributionDateTime
0018A003 ST 1 ContributionDescription
0020000D UI 1 StudyInstanceUID
0020000E UI 1 SeriesInstanceUID
00200010 SH 1 StudyID
00200011 IS 1 SeriesNumber
00200012 IS 1 AcquisitionNumber
00200013 IS 1 InstanceNumber
00200014 IS 1 IsotopeNumber
00200015 IS 1 PhaseNumber
00200016 IS 1 IntervalNumber
00200017 IS 1 TimeSlotNumber
00200018 IS 1 AngleNumber
00200019 IS 1 ItemNumber
00200020 CS 2 PatientOrientation
00200022 IS 1 OverlayNumber
00200024 IS 1 CurveNumber
00200026 IS 1 LUTNumber
00200027 LO 1 PyramidLabel
00200030 DS 3 ImagePosition
00200032 DS 3 ImagePositionPatient
00200035 DS 6 ImageOrientation
00200037 DS 6 ImageOrientationPatient
00200050 DS 1 Location
00200052 UI 1 FrameOfReferenceUID
00200060 CS 1 Laterality
00200062 CS 1 ImageLaterality
00200070 LO 1 ImageGeometryType
00200080 CS 1-n MaskingImage
002000AA IS 1 ReportNumber
00200100 IS 1 TemporalPositionIdentifier
00200105 IS 1 NumberOfTemporalPositions
00200110 DS 1 TemporalResolution
00200200 UI 1 SynchronizationFrameOfReferenceUID
00200242 UI 1 SOPInstanceUIDOfConcatenationSource
00201000 IS 1 SeriesInStudy
00201001 IS 1 AcquisitionsInSeries
00201002 IS 1 ImagesInAcquisition
00201003 IS 1 ImagesInSeries
00201004 IS 1 AcquisitionsInStudy
00201005 IS 1 ImagesInStudy
00201020 LO 1-n Reference
0020103F LO 1 TargetPositionReferenceIndicator
00201040 LO 1 PositionReferenceIndicator
00201041 DS 1 SliceLocation
00201070 IS 1-n OtherStudyNumbers
00201200 IS 1 NumberOfPatientRelatedStudies
00201202 IS 1 NumberOfPatientRelatedSeries
00201204 IS 1 NumberOfPatientRelatedInstances
00201206 IS 1 NumberOfStudyRelatedSeries
00201208 IS 1 NumberOfStudyRelatedInstances
00201209 IS 1 NumberOfSeriesRelatedInstances
00203100 CS 1-n SourceImageIDs
00203401 CS 1 ModifyingDeviceID
00203402 CS 1 ModifiedImageID
00203403 DA 1 ModifiedImageDate
00203404 LO 1 ModifyingDeviceManufacturer
00203405 TM 1 ModifiedImageTime
00203406 LO 1 ModifiedImageDescription
00204000 LT 1 ImageComments
00205000 AT 1-n OriginalImageIdentification
00205002 LO 1-n OriginalImageIdentificationNomenclature
00209056 SH 1 StackID
00209057 UL 1 InStackPositionNumber
00209071 SQ 1 FrameAnatomySequence
00209072 CS 1 FrameLaterality
00209111 SQ 1 FrameContentSequence
00209113 SQ 1 PlanePositionSequence
00209116 SQ 1 PlaneOrientationSequence
00209128 UL 1 TemporalPositionIndex
00209153 FD 1 NominalCardiacTriggerDelayTime
00209154 FL 1 NominalCardiacTriggerTimePriorToRPeak
00209155 FL 1 ActualCardiacTriggerTimePriorToRPeak
00209156 US 1 FrameAcquisitionNumber
00209157 UL 1-n DimensionIndexValues
00209158 LT 1 FrameComments
00209161 UI 1 ConcatenationUID
00209162 US 1 InConcatenationNumber
00209163 US 1 InConcatenationTotalNumber
00209164 UI 1 DimensionOrganizationUID
00209165 AT 1 DimensionIndexPointer
00209167 AT 1 FunctionalGroupPointer
00209170 SQ 1 UnassignedSharedConvertedAttributesSequence
00209171 SQ 1 UnassignedPerFrameConvertedAttributesSequence
00209172 SQ 1 ConversionSourceAttributesSequence
00209213 LO 1 DimensionIndexPrivateCreator
00209221 SQ 1 DimensionOrganizationSequence
00209222 SQ 1 DimensionIndexSequence
00209228 UL 1 ConcatenationFrameOffsetNumber
00209238 LO 1 FunctionalGroupPrivateCreator
00209241 FL 1 NominalPercentageOfCardiacPhase
00209245 FL 1 NominalPercentageOfRespiratoryPhase
00209246 FL 1 StartingRespiratoryAmplitude
00209247 CS 1 StartingRespiratoryPhase
00209248 FL 1 EndingRespiratoryAmplitude
00209249 CS 1 EndingRespiratoryPhase
00209250 CS 1 RespiratoryTriggerType
00209251 FD 1 RRIntervalTimeNominal
00209252 FD 1 ActualCardiacTriggerDelayTime
00209253 SQ 1 RespiratorySynchronizationSequence
00209254 FD 1 RespiratoryIntervalTime
00209255 FD 1 NominalRespiratoryTriggerDelayTime
00209256 FD 1 RespiratoryTriggerDelayThreshold
00209257 FD 1 ActualRespiratoryTriggerDelayTime
00209301 FD 3 ImagePositionVolume
00209302 FD 6 ImageOrientationVolume
00209307 CS 1 UltrasoundAcquisitionGeometry
00209308 FD 3 ApexPosition
00209309 FD 16 VolumeToTransducerMappingMatrix
0020930A FD 16 VolumeToTableMappingMatrix
0020930B CS 1 VolumeToTransducerRelationship
0020930C CS 1 PatientFrameOfReferenceSource
0020930D FD 1 TemporalPositionTimeOffset
0020930E SQ 1 PlanePositionVolumeSequence
0020930F SQ 1 PlaneOrientationVolumeSequence
00209310 SQ 1 TemporalPositionSequence
00209311 CS 1 DimensionOrganizationType
00209312 UI 1 VolumeFrameOfReferenceUID
00209313 UI 1 TableFrameOfReferenceUID
00209421 LO 1 DimensionDescriptionLabel
00209450 SQ 1 PatientOrientationInFrameSequence
00209453 LO 1 FrameLabel
00209518 US 1-n AcquisitionIndex
00209529 SQ 1 ContributingSOPInstancesReferenceSequence
00209536 US 1 ReconstructionIndex
00220001 US 1 LightPathFilterPassThroughWavelength
00220002 US 2 LightPathFilterPassBand
00220003 US 1 ImagePathFilterPassThroughWavelength
00220004 US 2 ImagePathFilterPassBand
00220005 CS 1 PatientEyeMovementCommanded
00220006 SQ 1 PatientEyeMovementCommandCodeSequence
00220007 FL 1 SphericalLensPower
00220008 FL 1 CylinderLensPower
00220009 FL 1 CylinderAxis
0022000A FL 1 EmmetropicMagnification
0022000B FL 1 IntraOcularPressure
0022000C FL 1 HorizontalFieldOfView
0022000D CS 1 PupilDilated
0022000E FL 1 DegreeOfDilation
00220010 FL 1 StereoBaselineAngle
00220011 FL 1 StereoBaselineDisplacement
00220012 FL 1 StereoHorizontalPixelOffset
00220013 FL 1 StereoVerticalPixelOffset
00220014 FL 1 StereoRotation
00220015 SQ 1 AcquisitionDeviceTypeCodeSequence
00220016 SQ 1 IlluminationTypeCodeSequence
00220017 SQ 1 LightPathFilterTypeStackCodeSequence
00220018 SQ 1 ImagePathFilterTypeStackCodeSequence
00220019 SQ 1 LensesCodeSequence
0022001A SQ 1 ChannelDescriptionCodeSequence
0022001B SQ 1 RefractiveStateSequence
0022001C SQ 1 MydriaticAgentCodeSequence
0022001D SQ 1 RelativeImagePositionCodeSequence
0022001E FL 1 CameraAngleOfView
00220020 SQ 1 StereoPairsSequence
00220021 SQ 1 LeftImageSequence
00220022 SQ 1 RightImageSequence
00220028 CS 1 StereoPairsPresent
00220030 FL 1 AxialLengthOfTheEye
00220031 SQ 1 OphthalmicFrameLocationSequence
00220032 FL 2-2n ReferenceCoordinates
00220035 FL 1 DepthSpatialResolution
00220036 FL 1 MaximumDepthDistortion
00220037 FL 1 AlongScanSpatialResolution
00220038 FL 1 MaximumAlongScanDistortion
00220039 CS 1 OphthalmicImageOrientation
00220041 FL 1 DepthOfTransverseImage
00220042 SQ 1 MydriaticAgentConcentrationUnitsSequence
00220048 FL 1 AcrossScanSpatialResolution
00220049 FL 1 MaximumAcrossScanDistortion
0022004E DS 1 MydriaticAgentConcentration
00220055 FL 1 IlluminationWaveLength
00220056 FL 1 IlluminationPower
00220057 FL 1 IlluminationBandwidth
00220058 SQ 1 MydriaticAgentSequence
00221007 SQ 1 OphthalmicAxialMeasurementsRightEyeSequence
00221008 SQ 1 OphthalmicAxialMeasurementsLeftEyeSequence
00221009 CS 1 OphthalmicAxialMeasurementsDeviceType
00221010 CS 1 OphthalmicAxialLengthMeasurementsType
00221012 SQ 1 OphthalmicAxialLengthSequence
00221019 FL 1 OphthalmicAxialLength
00221024 SQ 1 LensStatusCodeSequence
00221025 SQ 1 VitreousStatusCodeSequence
00221028 SQ 1 IOLFormulaCodeSequence
00221029 LO 1 IOLFormulaDetail
00221033 FL 1 KeratometerIndex
00221035 SQ 1 SourceOfOphthalmicAxialLengthCodeSequence
00221036 SQ 1 SourceOfCornealSizeDataCodeSequence
00221037 FL 1 TargetRefraction
00221039 CS 1 RefractiveProcedureOccurred
00221040 SQ 1 RefractiveSurgeryTypeCodeSequence
00221044 SQ 1 OphthalmicUltrasoundMethodCodeSequence
00221045 SQ 1 SurgicallyInducedAstigmatismSequence
00221046 CS 1 TypeOfOpticalCorrection
00221047 SQ 1 ToricIOLPowerSequence
00221048 SQ 1 PredictedToricErrorSequence
00221049 CS 1 PreSelectedForImplantation
0022104A SQ 1 ToricIOLPowerForExactEmmetropiaSequence
0022104B SQ 1 ToricIOLPowerForExactTargetRefractionSequence
00221050 SQ 1 OphthalmicAxialLengthMeasurementsSequence
00221053 FL 1 IOLPower
00221054 FL 1 PredictedRefractiveError
00221059 FL 1 OphthalmicAxialLengthVelocity
00221065 LO 1 LensStatusDescription
00221066 LO 1 VitreousStatusDescription
00221090 SQ 1 IOLPowerSequence
00221092 SQ 1 LensConstantSequence
00221093 LO 1 IOLManufacturer
00221094 LO 1 LensConstantDescription
00221095 LO 1 ImplantName
00221096 SQ 1 KeratometryMeasurementTypeCodeSequence
00221097 LO 1 ImplantPartNumber
00221100 SQ 1 ReferencedOphthalmicAxialMeasurementsSequence
00221101 SQ 1 OphthalmicAxialLengthMeasurementsSegmentNameCodeSequence
00221103 SQ 1 RefractiveErrorBeforeRefractiveSurgeryCodeSequence
00221121 FL 1 IOLPowerForExactEmmetropia
00221122 FL 1 IOLPowerForExactTargetRefraction
00221125 SQ 1 AnteriorChamberDepthDefinitionCodeSequence
00221127 SQ 1 LensThicknessSequence
00221128 SQ 1 AnteriorChamberDepthSequence
0022112A SQ 1 CalculationCommentSequence
0022112B CS 1 CalculationCommentType
0022112C LT 1 CalculationComment
00221130 FL 1 LensThickness
00221131 FL 1 AnteriorChamberDepth
00221132 SQ 1 SourceOfLensThicknessDataCodeSequence
00221133 SQ 1 SourceOfAnteriorChamberDepthDataCodeSequence
00221134 SQ 1 SourceOfRefractiveMeasurementsSequence
00221135 SQ 1 SourceOfRefractiveMeasurementsCodeSequence
00221140 CS 1 OphthalmicAxialLengthMeasurementModified
00221150 SQ 1 OphthalmicAxialLengthDataSourceCodeSequence
00221153 SQ 1 OphthalmicAxialLengthAcquisitionMethodCodeSequence
00221155 FL 1 SignalToNoiseRatio
00221159 LO 1 OphthalmicAxialLengthDataSourceDescription
00221210 SQ 1 OphthalmicAxialLengthMeasurementsTotalLengthSequence
00221211 SQ 1 OphthalmicAxialLengthMeasurementsSegmentalLengthSequence
00221212 SQ 1 OphthalmicAxialLengthMeasurementsLengthSummationSequence
00221220 SQ 1 UltrasoundOphthalmicAxialLengthMeasurementsSequence
00221225 SQ 1 OpticalOphthalmicAxialLengthMeasurementsSequence
00221230 SQ 1 UltrasoundSelectedOphthalmicAxialLengthSequence
00221250 SQ 1 OphthalmicAxialLengthSelectionMethodCodeSequence
00221255 SQ 1 OpticalSelectedOphthalmicAxialLengthSequence
00221257 SQ 1 SelectedSegmentalOphthalmicAxialLengthSequence
00221260 SQ 1 SelectedTotalOphthalmicAxialLengthSequence
00221262 SQ 1 OphthalmicAxialLengthQualityMetricSequence
00221265 SQ 1 OphthalmicAxialLengthQualityMetricTypeCodeSequence
00221273 LO 1 OphthalmicAxialLengthQualityMetricTypeDescription
00221300 SQ 1 IntraocularLensCalculationsRightEyeSequence
00221310 SQ 1 IntraocularLensCalculationsLeftEyeSequence
00221330 SQ 1 ReferencedOphthalmicAxialLengthMeasurementQCImageSequence
00221415 CS 1 OphthalmicMappingDeviceType
00221420 SQ 1 AcquisitionMethodCodeSequence
00221423 SQ 1 AcquisitionMethodAlgorithmSequence
00221436 SQ 1 OphthalmicThicknessMapTypeCodeSequence
00221443 SQ 1 OphthalmicThicknessMappingNormalsSequence
00221445 SQ 1 RetinalThicknessDefinitionCodeSequence
00221450 SQ 1 PixelValueMappingToCodedConceptSequence
00221452 US|SS 1 MappedPixelValue
00221454 LO 1 PixelValueMappingExplanation
00221458 SQ 1 OphthalmicThicknessMapQualityThresholdSequence
00221460 FL 1 OphthalmicThicknessMapThresholdQualityRating
00221463 FL 2 AnatomicStructureReferencePoint
00221465 SQ 1 RegistrationToLocalizerSequence
00221466 CS 1 RegisteredLocalizerUnits
00221467 FL 2 RegisteredLocalizerTopLeftHandCorner
00221468 FL 2 RegisteredLocalizerBottomRightHandCorner
00221470 SQ 1 OphthalmicThicknessMapQualityRatingSequence
00221472 SQ 1 RelevantOPTAttributesSequence
00221512 SQ 1 TransformationMethodCodeSequence
00221513 SQ 1 TransformationAlgorithmSequence
00221515 CS 1 OphthalmicAxialLengthMethod
00221517 FL 1 OphthalmicFOV
00221518 SQ 1 TwoDimensionalToThreeDimensionalMapSequence
00221525 SQ 1 WideFieldOphthalmicPhotographyQualityRatingSequence
00221526 SQ 1 WideFieldOphthalmicPhotographyQualityThresholdSequence
00221527 FL 1 WideFieldOphthalmicPhotographyThresholdQualityRating
00221528 FL 1 XCoordinatesCenterPixelViewAngle
00221529 FL 1 YCoordinatesCenterPixelViewAngle
00221530 UL 1 NumberOfMapPoints
00221531 OF 1 TwoDimensionalToThreeDimensionalMapData
00221612 SQ 1 DerivationAlgorithmSequence
00221615 SQ 1 OphthalmicImageTypeCodeSequence
00221616 LO 1 OphthalmicImageTypeDescription
00221618 SQ 1 ScanPatternTypeCodeSequence
00221620 SQ 1 ReferencedSurfaceMeshIdentificationSequence
00221622 CS 1 OphthalmicVolumetricPropertiesFlag
00221624 FL 1 OphthalmicAnatomicReferencePointXCoordinate
00221626 FL 1 OphthalmicAnatomicReferencePointYCoordinate
00221628 SQ 1 OphthalmicEnFaceImageQualityRatingSequence
00221630 DS 1 QualityThreshold
00221640 SQ 1 OCTBscanAnalysisAcquisitionParametersSequence
00221642 UL 1 NumberOfBscansPerFrame
00221643 FL 1 BscanSlabThickness
00221644 FL 1 DistanceBetweenBscanSlabs
00221645 FL 1 BscanCycleTime
00221646 FL 1-n BscanCycleTimeVector
00221649 FL 1 AscanRate
00221650 FL 1 BscanRate
00221658 UL 1 SurfaceMeshZPixelOffset
00240010 FL 1 VisualFieldHorizontalExtent
00240011 FL 1 VisualFieldVerticalExtent
00240012 CS 1 VisualFieldShape
00240016 SQ 1 ScreeningTestModeCodeSequence
00240018 FL 1 MaximumStimulusLuminance
00240020 FL 1 BackgroundLuminance
00240021 SQ 1 StimulusColorCodeSequence
00240024 SQ 1 BackgroundIlluminationColorCodeSequence
00240025 FL 1 StimulusArea
00240028 FL 1 StimulusPresentationTime
00240032 SQ 1 FixationSequence
00240033 SQ 1 FixationMonitoringCodeSequence
00240034 SQ 1 VisualFieldCatchTrialSequence
00240035 US 1 FixationCheckedQuantity
00240036 US 1 PatientNotProperlyFixatedQuantity
00240037 CS 1 PresentedVisualStimuliDataFlag
00240038 US 1 NumberOfVisualStimuli
00240039 CS 1 ExcessiveFixationLossesDataFlag
00240040 CS 1 ExcessiveFixationLosses
00240042 US 1 StimuliRetestingQuantity
00240044 LT 1 CommentsOnPatientPerformanceOfVisualField
00240045 CS 1 FalseNegativesEstimateFlag
00240046 FL 1 FalseNegativesEstimate
00240048 US 1 NegativeCatchTrialsQuantity
00240050 US 1 FalseNegativesQuantity
00240051 CS 1 ExcessiveFalseNegativesDataFlag
00240052 CS 1 ExcessiveFalseNegatives
00240053 CS 1 FalsePositivesEstimateFlag
00240054 FL 1 FalsePositivesEstimate
00240055 CS 1 CatchTrialsDataFlag
00240056 US 1 PositiveCatchTrialsQuantity
00240057 CS 1 TestPointNormalsDataFlag
00240058 SQ 1 TestPointNormalsSequence
00240059 CS 1 GlobalDeviationProbabilityNormalsFlag
00240060 US 1 FalsePositivesQuantity
00240061 CS 1 ExcessiveFalsePositivesDataFlag
00240062 CS 1 ExcessiveFalsePositives
00240063 CS 1 VisualFieldTestNormalsFlag
00240064 SQ 1 ResultsNormalsSequence
00240065 SQ 1 AgeCorrectedSensitivityDeviationAlgorithmSequence
00240066 FL 1 GlobalDeviationFromNormal
00240067 SQ 1 GeneralizedDefectSensitivityDeviationAlgorithmSequence
00240068 FL 1 LocalizedDeviationFromNormal
00240069 LO 1 PatientReliabilityIndicator
00240070 FL 1 VisualFieldMeanSensitivity
00240071 FL 1 GlobalDeviationProbability
00240072 CS 1 LocalDeviationProbabilityNormalsFlag
00240073 FL 1 LocalizedDeviationProbability
00240074 CS 1 ShortTermFluctuationCalculated
00240075 FL 1 ShortTermFluctuation
00240076 CS 1 ShortTermFluctuationProbabilityCalculated
00240077 FL 1 ShortTermFluctuationProbability
00240078 CS 1 CorrectedLocalizedDeviationFromNormalCalculated
00240079 FL 1 CorrectedLocalizedDeviationFromNormal
00240080 CS 1 CorrectedLocalizedDeviationFromNormalProbabilityCalculated
00240081 FL 1 CorrectedLocalizedDeviationFromNormalProbability
00240083 SQ 1 GlobalDeviationProbabilitySequence
00240085 SQ 1 LocalizedDeviationProbabilitySequence
00240086 CS 1 FovealSensitivityMeasured
00240087 FL 1 FovealSensitivity
00240088 FL 1 VisualFieldTestDuration
00240089 SQ 1 VisualFieldTestPointSequence
00240090 FL 1 VisualFieldTestPointXCoordinate
00240091 FL 1 VisualFieldTestPointYCoordinate
00240092 FL 1 AgeCorrectedSensitivityDeviationValue
00240093 CS 1 StimulusResults
00240094 FL 1 SensitivityValue
00240095 CS 1 RetestStimulusSeen
00240096 FL 1 RetestSensitivityValue
00240097 SQ 1 VisualFieldTestPointNormalsSequence
00240098 FL 1 QuantifiedDefect
00240100 FL 1 AgeCorrectedSensitivityDeviationProbabilityValue
00240102 CS 1 GeneralizedDefectCorrectedSensitivityDeviationFlag
00240103 FL 1 GeneralizedDefectCorrectedSensitivityDeviationValue
00240104 FL 1 GeneralizedDefectCorrectedSensitivityDeviationProbabilityValue
00240105 FL 1 MinimumSensitivityValue
00240106 CS 1 BlindSpotLocalized
00240107 FL 1 BlindSpotXCoordinate
00240108 FL 1 BlindSpotYCoordinate
00240110 SQ 1 VisualAcuityMeasurementSequence
00240112 SQ 1 RefractiveParametersUsedOnPatientSequence
00240113 CS 1 MeasurementLaterality
00240114 SQ 1 OphthalmicPatientClinicalInformationLeftEyeSequence
00240115 SQ 1 OphthalmicPatientClinicalInformationRightEyeSequence
00240117 CS 1 FovealPointNormativeDataFlag
00240118 FL 1 FovealPointProbabilityValue
00240120 CS 1 ScreeningBaselineMeasured
00240122 SQ 1 ScreeningBaselineMeasuredSequence
00240124 CS 1 ScreeningBaselineType
00240126 FL 1 ScreeningBaselineValue
00240202 LO 1 AlgorithmSource
00240306 LO 1 DataSetName
00240307 LO 1 DataSetVersion
00240308 LO 1 DataSetSource
00240309 LO 1 DataSetDescription
00240317 SQ 1 VisualFieldTestReliabilityGlobalIndexSequence
00240320 SQ 1 VisualFieldGlobalResultsIndexSequence
00240325 SQ 1 DataObservationSequence
00240338 CS 1 IndexNormalsFlag
00240341 FL 1 IndexProbability
00240344 SQ 1 IndexProbabilitySequence
00280002 US 1 SamplesPerPixel
00280003 US 1 SamplesPerPixelUsed
00280004 CS 1 PhotometricInterpretation
00280005 US 1 ImageDimensions
00280006 US 1 PlanarConfiguration
00280008 IS 1 NumberOfFrames
00280009 AT 1-n FrameIncrementPointer
0028000A AT 1-n FrameDimensionPointer
00280010 US 1 Rows
00280011 US 1 Columns
00280012 US 1 Planes
00280014 US 1 UltrasoundColorDataPresent
00280030 DS 2 PixelSpacing
00280031 DS 2 ZoomFactor
00280032 DS 2 ZoomCenter
00280034 IS 2 PixelAspectRatio
00280040 CS 1 ImageFormat
00280050 LO 1-n ManipulatedImage
00280051 CS 1-n CorrectedImage
0028005F LO 1 CompressionRecognitionCode
00280060 CS 1 CompressionCode
00280061 SH 1 CompressionOriginator
00280062 LO 1 CompressionLabel
00280063 SH 1 CompressionDescription
00280065 CS 1-n CompressionSequence
00280066 AT 1-n CompressionStepPointers
00280068 US 1 RepeatInterval
00280069 US 1 BitsGrouped
00280070 US 1-n PerimeterTable
00280071 US|SS 1 PerimeterValue
00280080 US 1 PredictorRows
00280081 US 1 PredictorColumns
00280082 US 1-n PredictorConstants
00280090 CS 1 BlockedPixels
00280091 US 1 BlockRows
00280092 US 1 BlockColumns
00280093 US 1 RowOverlap
00280094 US 1 ColumnOverlap
00280100 US 1 BitsAllocated
00280101 US 1 BitsStored
00280102 US 1 HighBit
00280103 US 1 PixelRepresentation
00280104 US|SS 1 SmallestValidPixelValue
00280105 US|SS 1 LargestValidPixelValue
00280106 US|SS 1 SmallestImagePixelValue
00280107 US|SS 1 LargestImagePixelValue
00280108 US|SS 1 SmallestPixelValueInSeries
00280109 US|SS 1 LargestPixelValueInSeries
00280110 US|SS 1 SmallestImagePixelValueInPlane
00280111 US|SS 1 LargestImagePixelValueInPlane
00280120 US|SS 1 PixelPaddingValue
00280121 US|SS 1 PixelPaddingRangeLimit
00280122 FL 1 FloatPixelPaddingValue
00280123 FD 1 DoubleFloatPixelPaddingValue
00280124 FL 1 FloatPixelPaddingRangeLimit
00280125 FD 1 DoubleFloatPixelPaddingRangeLimit
00280200 US 1 ImageLocation
00280300 CS 1 QualityControlImage
00280301 CS 1 BurnedInAnnotation
00280302 CS 1 RecognizableVisualFeatures
00280303 CS 1 LongitudinalTemporalInformationModified
00280304 UI 1 ReferencedColorPaletteInstanceUID
00280400 LO 1 TransformLabel
00280401 LO 1 TransformVersionNumber
00280402 US 1 NumberOfTransformSteps
00280403 LO 1-n SequenceOfCompressedData
00280404 AT 1-n DetailsOfCoefficients
00280410 US 1 RowsForNthOrderCoefficients
00280411 US 1 ColumnsForNthOrderCoefficients
00280412 LO 1-n CoefficientCoding
00280413 AT 1-n CoefficientCodingPointers
00280700 LO 1 DCTLabel
00280701 CS 1-n DataBlockDescription
00280702 AT 1-n DataBlock
00280710 US 1 NormalizationFactorFormat
00280720 US 1 ZonalMapNumberFormat
00280721 AT 1-n ZonalMapLocation
00280722 US 1 ZonalMapFormat
00280730 US 1 AdaptiveMapFormat
00280740 US 1 CodeNumberFormat
00280800 CS 1-n CodeLabel
00280802 US 1 NumberOfTables
00280803 AT 1-n CodeTableLocation
00280804 US 1 BitsForCodeWord
00280808 AT 1-n ImageDataLocation
00280A02 CS 1 PixelSpacingCalibrationType
00280A04 LO 1 PixelSpacingCalibrationDescription
00281040 CS 1 PixelIntensityRelationship
00281041 SS 1 PixelIntensityRelationshipSign
00281050 DS 1-n WindowCenter
00281051 DS 1-n WindowWidth
00281052 DS 1 RescaleIntercept
00281053 DS 1 RescaleSlope
00281054 LO 1 RescaleType
00281055 LO 1-n WindowCenterWidthExplanation
00281056 CS 1 VOILUTFunction
00281080 CS 1 GrayScale
00281090 CS 1 RecommendedViewingMode
00281100 US|SS 3 GrayLookupTableDescriptor
00281101 US|SS 3 RedPaletteColorLookupTableDescriptor
00281102 US|SS 3 GreenPaletteColorLookupTableDescriptor
00281103 US|SS 3 BluePaletteColorLookupTableDescriptor
00281104 US 3 AlphaPaletteColorLookupTableDescriptor
00281111 US|SS 4 LargeRedPaletteColorLookupTableDescriptor
00281112 US|SS 4 LargeGreenPaletteColorLookupTableDescriptor
00281113 US|SS 4 LargeBluePaletteColorLookupTableDescriptor
00281199 UI 1 PaletteColorLookupTableUID
00281200 US|OW 1-n GrayLookupTableData
00281201 OW 1 RedPaletteColorLookupTableData
00281202 OW 1 GreenPaletteColorLookupTableData
00281203 OW 1 BluePaletteColorLookupTableData
00281204 OW 1 AlphaPaletteColorLookupTableData
00281211 OW 1 LargeRedPaletteColorLookupTableData
00281212 OW 1 LargeGreenPaletteColorLookupTableData
00281213 OW 1 LargeBluePaletteColorLookupTableData
00281214 UI 1 LargePaletteColorLookupTableUID
00281221 OW 1 SegmentedRedPaletteColorLookupTableData
00281222 OW 1 SegmentedGreenPaletteColorLookupTableData
00281223 OW 1 SegmentedBluePaletteColorLookupTableData
00281224 OW 1 SegmentedAlphaPaletteColorLookupTableData
00281230 SQ 1 StoredValueColorRangeSequence
00281231 FD 1 MinimumStoredValueMapped
00281232 FD 1 MaximumStoredValueMapped
00281300 CS 1 BreastImplantPresent
00281350 CS 1 PartialView
00281351 ST 1 PartialViewDescription
00281352 SQ 1 PartialViewCodeSequence
0028135A CS 1 SpatialLocationsPreserved
00281401 SQ 1 DataFrameAssignmentSequence
00281402 CS 1 DataPathAssignment
00281403 US 1 BitsMappedToColorLookupTable
00281404 SQ 1 BlendingLUT1Sequence
00281405 CS 1 BlendingLUT1TransferFunction
00281406 FD 1 BlendingWeightConstant
00281407 US 3 BlendingLookupTableDescriptor
00281408 OW 1 BlendingLookupTableData
0028140B SQ 1 EnhancedPaletteColorLookupTableSequence
0028140C SQ 1 BlendingLUT2Sequence
0028140D CS 1 BlendingLUT2TransferFunction
0028140E CS 1 DataPathID
0028140F CS 1 RGBLUTTransferFunction
00281410 CS 1 AlphaLUTTransferFunction
00282000 OB 1 ICCProfile
00282002 CS 1 ColorSpace
00282110 CS 1 LossyImageCompression
00282112 DS 1-n LossyImageCompressionRatio
00282114 CS 1-n LossyImageCompressionMethod
00283000 SQ 1 ModalityLUTSequence
00283002 US|SS 3 LUTDescriptor
00283003 LO 1 LUTExplanation
00283004 LO 1 ModalityLUTType
00283006 US|OW 1-n LUTData
00283010 SQ 1 VOILUTSequence
00283110 SQ 1 SoftcopyVOILUTSequence
00284000 LT 1 ImagePresentationComments
00285000 SQ 1 BiPlaneAcquisitionSequence
00286010 US 1 RepresentativeFrameNumber
00286020 US 1-n FrameNumbersOfInterest
00286022 LO 1-n FrameOfInterestDescription
00286023 CS 1-n FrameOfInterestType
00286030 US 1-n MaskPointers
00286040 US 1-n RWavePointer
00286100 SQ 1 MaskSubtractionSequence
00286101 CS 1 MaskOperation
00286102 US 2-2n ApplicableFrameRange
00286110 US 1-n MaskFrameNumbers
00286112 US 1 ContrastFrameAveraging
00286114 FL 2 MaskSubPixelShift
00286120 SS 1 TIDOffset
00286190 ST 1 MaskOperationExplanation
00287000 SQ 1 EquipmentAdministratorSequence
00287001 US 1 NumberOfDisplaySubsystems
00287002 US 1 CurrentConfigurationID
00287003 US 1 DisplaySubsystemID
00287004 SH 1 DisplaySubsystemName
00287005 LO 1 DisplaySubsystemDescription
00287006 CS 1 SystemStatus
00287007 LO 1 SystemStatusComment
00287008 SQ 1 TargetLuminanceCharacteristicsSequence
00287009 US 1 LuminanceCharacteristicsID
0028700A SQ 1 DisplaySubsystemConfigurationSequence
0028700B US 1 ConfigurationID
0028700C SH 1 ConfigurationName
0028700D LO 1 ConfigurationDescription
0028700E US 1 ReferencedTargetLuminanceCharacteristicsID
0028700F SQ 1 QAResultsSequence
00287010 SQ 1 DisplaySubsystemQAResultsSequence
00287011 SQ 1 ConfigurationQAResultsSequence
00287012 SQ 1 MeasurementEquipmentSequence
00287013 CS 1-n MeasurementFunctions
00287014 CS 1 MeasurementEquipmentType
00287015 SQ 1 VisualEvaluationResultSequence
00287016 SQ 1 DisplayCalibrationResultSequence
00287017 US 1 DDLValue
00287018 FL 2 CIExyWhitePoint
00287019 CS 1 DisplayFunctionType
0028701A FL 1 GammaValue
0028701B US 1 NumberOfLuminancePoints
0028701C SQ 1 LuminanceResponseSequence
0028701D FL 1 TargetMinimumLuminance
0028701E FL 1 TargetMaximumLuminance
0028701F FL 1 LuminanceValue
00287020 LO 1 LuminanceResponseDescription
00287021 CS 1 WhitePointFlag
00287022 SQ 1 DisplayDeviceTypeCodeSequence
00287023 SQ 1 DisplaySubsystemSequence
00287024 SQ 1 LuminanceResultSequence
00287025 CS 1 AmbientLightValueSource
00287026 CS 1-n MeasuredCharacteristics
00287027 SQ 1 LuminanceUniformityResultSequence
00287028 SQ 1 VisualEvaluationTestSequence
00287029 CS 1 TestResult
0028702A LO 1 TestResultComment
0028702B CS 1 TestImageValidation
0028702C SQ 1 TestPatternCodeSequence
0028702D SQ 1 MeasurementPatternCodeSequence
0028702E SQ 1 VisualEvaluationMethodCodeSequence
00287FE0 UR 1 PixelDataProviderURL
00289001 UL 1 DataPointRows
00289002 UL 1 DataPointColumns
00289003 CS 1 SignalDomainColumns
00289099 US 1 LargestMonochromePixelValue
00289108 CS 1 DataRepresentation
00289110 SQ 1 PixelMeasuresSequence
00289132 SQ 1 FrameVOILUTSequence
00289145 SQ 1 PixelValueTransformationSequence
00289235 CS 1 SignalDomainRows
00289411 FL 1 DisplayFilterPercentage
00289415 SQ 1 FramePixelShiftSequence
00289416 US 1 SubtractionItemID
00289422 SQ 1 PixelIntensityRelationshipLUTSequence
00289443 SQ 1 FramePixelDataPropertiesSequence
00289444 CS 1 GeometricalProperties
00289445 FL 1 GeometricMaximumDistortion
00289446 CS 1-n ImageProcessingApplied
00289454 CS 1 MaskSelectionMode
00289474 CS 1 LUTFunction
00289478 FL 1 MaskVisibilityPercentage
00289501 SQ 1 PixelShiftSequence
00289502 SQ 1 RegionPixelShiftSequence
00289503 SS 2-2n VerticesOfTheRegion
00289505 SQ 1 MultiFramePresentationSequence
00289506 US 2-2n PixelShiftFrameRange
00289507 US 2-2n LUTFrameRange
00289520 DS 16 ImageToEquipmentMappingMatrix
00289537 CS 1 EquipmentCoordinateSystemIdentification
0032000A CS 1 StudyStatusID
0032000C CS 1 StudyPriorityID
00320012 LO 1 StudyIDIssuer
00320032 DA 1 StudyVerifiedDate
00320033 TM 1 StudyVerifiedTime
00320034 DA 1 StudyReadDate
00320035 TM 1 StudyReadTime
00321000 DA 1 ScheduledStudyStartDate
00321001 TM 1 ScheduledStudyStartTime
00321010 DA 1 ScheduledStudyStopDate
00321011 TM 1 ScheduledStudyStopTime
00321020 LO 1 ScheduledStudyLocation
00321021 AE 1-n ScheduledStudyLocationAETitle
00321030 LO 1 ReasonForStudy
00321031 SQ 1 RequestingPhysicianIdentificationSequence
00321032 PN 1 RequestingPhysician
00321033 LO 1 RequestingService
00321034 SQ 1 RequestingServiceCodeSequence
00321040 DA 1 StudyArrivalDate
00321041 TM 1 StudyArrivalTime
00321050 DA 1 StudyCompletionDate
00321051 TM 1 StudyCompletionTime
00321055 CS 1 StudyComponentStatusID
00321060 LO 1 RequestedProcedureDescription
00321064 SQ 1 RequestedProcedureCodeSequence
00321065 SQ 1 RequestedLateralityCodeSequence
00321066 UT 1 ReasonForVisit
00321067 SQ 1 ReasonForVisitCodeSequence
00321070 LO 1 RequestedContrastAgent
00324000 LT 1 StudyComments
00340001 SQ 1 FlowIdentifierSequence
00340002 OB 1 FlowIdentifier
00340003 UI 1 FlowTransferSyntaxUID
00340004 UL 1 FlowRTPSamplingRate
00340005 OB 1 SourceIdentifier
00340007 OB 1 FrameOriginTimestamp
00340008 CS 1 IncludesImagingSubject
00340009 SQ 1 FrameUsefulnessGroupSequence
0034000A SQ 1 RealTimeBulkDataFlowSequence
0034000B SQ 1 CameraPositionGroupSequence
0034000C CS 1 IncludesInformation
0034000D SQ 1 TimeOfFrameGroupSequence
00380004 SQ 1 ReferencedPatientAliasSequence
00380008 CS 1 VisitStatusID
00380010 LO 1 AdmissionID
00380011 LO 1 IssuerOfAdmissionID
00380014 SQ 1 IssuerOfAdmissionIDSequence
00380016 LO 1 RouteOfAdmissions
0038001A DA 1 ScheduledAdmissionDate
0038001B TM 1 ScheduledAdmissionTime
0038001C DA 1 ScheduledDischargeDate
0038001D TM 1 ScheduledDischargeTime
0038001E LO 1 ScheduledPatientInstitutionResidence
00380020 DA 1 AdmittingDate
00380021 TM 1 AdmittingTime
00380030 DA 1 DischargeDate
00380032 TM 1 DischargeTime
00380040 LO 1 DischargeDiagnosisDescription
00380044 SQ 1 DischargeDiagnosisCodeSequence
00380050 LO 1 SpecialNeeds
00380060 LO 1 ServiceEpisodeID
00380061 LO 1 IssuerOfServiceEpisodeID
00380062 LO 1 ServiceEpisodeDescription
00380064 SQ 1 IssuerOfServiceEpisodeIDSequence
00380100 SQ 1 PertinentDocumentsSequence
00380101 SQ 1 PertinentResourcesSequence
00380102 LO 1 ResourceDescription
00380300 LO 1 CurrentPatientLocation
00380400 LO 1 PatientInstitutionResidence
00380500 LO 1 PatientState
00380502 SQ 1 PatientClinicalTrialParticipationSequence
00384000 LT 1 VisitComments
003A0004 CS 1 WaveformOriginality
003A0005 US 1 NumberOfWaveformChannels
003A0010 UL 1 NumberOfWaveformSamples
003A001A DS 1 SamplingFrequency
003A0020 SH 1 MultiplexGroupLabel
003A0200 SQ 1 ChannelDefinitionSequence
003A0202 IS 1 WaveformChannelNumber
003A0203 SH 1 ChannelLabel
003A0205 CS 1-n ChannelStatus
003A0208 SQ 1 ChannelSourceSequence
003A0209 SQ 1 ChannelSourceModifiersSequence
003A020A SQ 1 SourceWaveformSequence
003A020C LO 1 ChannelDerivationDescription
003A0210 DS 1 ChannelSensitivity
003A0211 SQ 1 ChannelSensitivityUnitsSequence
003A0212 DS 1 ChannelSensitivityCorrectionFactor
003A0213 DS 1 ChannelBaseline
003A0214 DS 1 ChannelTimeSkew
003A0215 DS 1 ChannelSampleSkew
003A0218 DS 1 ChannelOffset
003A021A US 1 WaveformBitsStored
003A0220 DS 1 FilterLowFrequency
003A0221 DS 1 FilterHighFrequency
003A0222 DS 1 NotchFilterFrequency
003A0223 DS 1 NotchFilterBandwidth
003A0230 FL 1 WaveformDataDisplayScale
003A0231 US 3 WaveformDisplayBackgroundCIELabValue
003A0240 SQ 1 WaveformPresentationGroupSequence
003A0241 US 1 PresentationGroupNumber
003A0242 SQ 1 ChannelDisplaySequence
003A0244 US 3 ChannelRecommendedDisplayCIELabValue
003A0245 FL 1 ChannelPosition
003A0246 CS 1 DisplayShadingFlag
003A0247 FL 1 FractionalChannelDisplayScale
003A0248 FL 1 AbsoluteChannelDisplayScale
003A0300 SQ 1 MultiplexedAudioChannelsDescriptionCodeSequence
003A0301 IS 1 ChannelIdentificationCode
003A0302 CS 1 ChannelMode
003A0310 UI 1 MultiplexGroupUID
003A0311 DS 1 PowerlineFrequency
003A0312 SQ 1 ChannelImpedanceSequence
003A0313 DS 1 ImpedanceValue
003A0314 DT 1 ImpedanceMeasurementDateTime
003A0315 DS 1 ImpedanceMeasurementFrequency
003A0316 CS 1 ImpedanceMeasurementCurrentType
003A0317 CS 1 WaveformAmplifierType
003A0318 SQ 1 FilterLowFrequencyCharacteristicsSequence
003A0319 SQ 1 FilterHighFrequencyCharacteristicsSequence
003A0320 SQ 1 SummarizedFilterLookupTable
003A0321 SQ 1 NotchFilterCharacteristicsSequence
003A0322 CS 1 WaveformFilterType
003A0323 SQ 1 AnalogFilterCharacteristicsSequence
003A0324 DS 1 AnalogFilterRollOff
003A0325 SQ 1 AnalogFilterType
003A0326 SQ 1 DigitalFilterCharacteristicsSequence
003A0327 IS 1 DigitalFilterOrder
003A0328 SQ 1 DigitalFilterTypeCodeSequence
003A0329 ST 1 WaveformFilterDescription
003A032A SQ 1 FilterLookupTableSequence
003A032B ST 1 FilterLookupTableDescription
003A032C SQ 1 FrequencyEncodingCodeSequence
003A032D SQ 1 MagnitudeEncodingCodeSequence
003A032E OD 1 FilterLookupTableData
00400001 AE 1-n ScheduledStationAETitle
00400002 DA 1 ScheduledProcedureStepStartDate
00400003 TM 1 ScheduledProcedureStepStartTime
00400004 DA 1 ScheduledProcedureStepEndDate
00400005 TM 1 ScheduledProcedureStepEndTime
00400006 PN 1 ScheduledPerformingPhysicianName
00400007 LO 1 ScheduledProcedureStepDescription
00400008 SQ 1 ScheduledProtocolCodeSequence
00400009 SH 1 ScheduledProcedureStepID
0040000A SQ 1 StageCodeSequence
0040000B SQ 1 ScheduledPerformingPhysicianIdentificationSequence
00400010 SH 1-n ScheduledStationName
00400011 SH 1 ScheduledProcedureStepLocation
00400012 LO 1 PreMedication
00400020 CS 1 ScheduledProcedureStepStatus
00400026 SQ 1 OrderPlacerIdentifierSequence
00400027 SQ 1 OrderFillerIdentifierSequence
00400031 UT 1 LocalNamespaceEntityID
00400032 UT 1 UniversalEntityID
00400033 CS 1 UniversalEntityIDType
00400035 CS 1 IdentifierTypeCode
00400036 SQ 1 AssigningFacilitySequence
00400039 SQ 1 AssigningJurisdictionCodeSequence
0040003A SQ 1 AssigningAgencyOrDepartmentCodeSequence
00400100 SQ 1 ScheduledProcedureStepSequence
00400220 SQ 1 ReferencedNonImageCompositeSOPInstanceSequence
00400241 AE 1 PerformedStationAETitle
00400242 SH 1 PerformedStationName
00400243 SH 1 PerformedLocation
00400244 DA 1 PerformedProcedureStepStartDate
00400245 TM 1 PerformedProcedureStepStartTime
00400250 DA 1 PerformedProcedureStepEndDate
00400251 TM 1 PerformedProcedureStepEndTime
00400252 CS 1 PerformedProcedureStepStatus
00400253 SH 1 PerformedProcedureStepID
00400254 LO 1 PerformedProcedureStepDescription
00400255 LO 1 PerformedProcedureTypeDescription
00400260 SQ 1 PerformedProtocolCodeSequence
00400261 CS 1 PerformedProtocolType
00400270 SQ 1 ScheduledStepAttributesSequence
00400275 SQ 1 RequestAttributesSequence
00400280 ST 1 CommentsOnThePerformedProcedureStep
00400281 SQ 1 PerformedProcedureStepDiscontinuationReasonCodeSequence
00400293 SQ 1 QuantitySequence
00400294 DS 1 Quantity
00400295 SQ 1 MeasuringUnitsSequence
00400296 SQ 1 BillingItemSequence
00400300 US 1 TotalTimeOfFluoroscopy
00400301 US 1 TotalNumberOfExposures
00400302 US 1 EntranceDose
00400303 US 1-2 ExposedArea
00400306 DS 1 DistanceSourceToEntrance
00400307 DS 1 DistanceSourceToSupport
0040030E SQ 1 ExposureDoseSequence
00400310 ST 1 CommentsOnRadiationDose
00400312 DS 1 XRayOutput
00400314 DS 1 HalfValueLayer
00400316 DS 1 OrganDose
00400318 CS 1 OrganExposed
00400320 SQ 1 BillingProcedureStepSequence
00400321 SQ 1 FilmConsumptionSequence
00400324 SQ 1 BillingSuppliesAndDevicesSequence
00400330 SQ 1 ReferencedProcedureStepSequence
00400340 SQ 1 PerformedSeriesSequence
00400400 LT 1 CommentsOnTheScheduledProcedureStep
00400440 SQ 1 ProtocolContextSequence
00400441 SQ 1 ContentItemModifierSequence
00400500 SQ 1 ScheduledSpecimenSequence
0040050A LO 1 SpecimenAccessionNumber
00400512 LO 1 ContainerIdentifier
00400513 SQ 1 IssuerOfTheContainerIdentifierSequence
00400515 SQ 1 AlternateContainerIdentifierSequence
00400518 SQ 1 ContainerTypeCodeSequence
0040051A LO 1 ContainerDescription
00400520 SQ 1 ContainerComponentSequence
00400550 SQ 1 SpecimenSequence
00400551 LO 1 SpecimenIdentifier
00400552 SQ 1 SpecimenDescriptionSequenceTrial
00400553 ST 1 SpecimenDescriptionTrial
00400554 UI 1 SpecimenUID
00400555 SQ 1 AcquisitionContextSequence
00400556 ST 1 AcquisitionContextDescription
00400560 SQ 1 SpecimenDescriptionSequence
00400562 SQ 1 IssuerOfTheSpecimenIdentifierSequence
0040059A SQ 1 SpecimenTypeCodeSequence
00400600 LO 1 SpecimenShortDescription
00400602 UT 1 SpecimenDetailedDescription
00400610 SQ 1 SpecimenPreparationSequence
00400612 SQ 1 SpecimenPreparationStepContentItemSequence
00400620 SQ 1 SpecimenLocalizationContentItemSequence
004006FA LO 1 SlideIdentifier
00400710 SQ 1 WholeSlideMicroscopyImageFrameTypeSequence
0040071A SQ 1 ImageCenterPointCoordinatesSequence
0040072A DS 1 XOffsetInSlideCoordinateSystem
0040073A DS 1 YOffsetInSlideCoordinateSystem
0040074A DS 1 ZOffsetInSlideCoordinateSystem
004008D8 SQ 1 PixelSpacingSequence
004008DA SQ 1 CoordinateSystemAxisCodeSequence
004008EA SQ 1 MeasurementUnitsCodeSequence
004009F8 SQ 1 VitalStainCodeSequenceTrial
00401001 SH 1 RequestedProcedureID
00401002 LO 1 ReasonForTheRequestedProcedure
00401003 SH 1 RequestedProcedurePriority
00401004 LO 1 PatientTransportArrangements
00401005 LO 1 RequestedProcedureLocation
00401006 SH 1 PlacerOrderNumberProcedure
00401007 SH 1 FillerOrderNumberProcedure
00401008 LO 1 ConfidentialityCode
00401009 SH 1 ReportingPriority
0040100A SQ 1 ReasonForRequestedProcedureCodeSequence
00401010 PN 1-n NamesOfIntendedRecipientsOfResults
00401011 SQ 1 IntendedRecipientsOfResultsIdentificationSequence
00401012 SQ 1 ReasonForPerformedProcedureCodeSequence
00401060 LO 1 RequestedProcedureDescriptionTrial
00401101 SQ 1 PersonIdentificationCodeSequence
00401102 ST 1 PersonAddress
00401103 LO 1-n PersonTelephoneNumbers
00401104 LT 1 PersonTelecomInformation
00401400 LT 1 RequestedProcedureComments
00402001 LO 1 ReasonForTheImagingServiceRequest
00402004 DA 1 IssueDateOfImagingServiceRequest
00402005 TM 1 IssueTimeOfImagingServiceRequest
00402006 SH 1 PlacerOrderNumberImagingServiceRequestRetired
00402007 SH 1 FillerOrderNumberImagingServiceRequestRetired
00402008 PN 1 OrderEnteredBy
00402009 SH 1 OrderEntererLocation
00402010 SH 1 OrderCallbackPhoneNumber
00402011 LT 1 OrderCallbackTelecomInformation
00402016 LO 1 PlacerOrderNumberImagingServiceRequest
00402017 LO 1 FillerOrderNumberImagingServiceRequest
00402400 LT 1 ImagingServiceRequestComments
00403001 LO 1 ConfidentialityConstraintOnPatientDataDescription
00404001 CS 1 GeneralPurposeScheduledProcedureStepStatus
00404002 CS 1 GeneralPurposePerformedProcedureStepStatus
00404003 CS 1 GeneralPurposeScheduledProcedureStepPriority
00404004 SQ 1 ScheduledProcessingApplicationsCodeSequence
00404005 DT 1 ScheduledProcedureStepStartDateTime
00404006 CS 1 MultipleCopiesFlag
00404007 SQ 1 PerformedProcessingApplicationsCodeSequence
00404008 DT 1 ScheduledProcedureStepExpirationDateTime
00404009 SQ 1 HumanPerformerCodeSequence
00404010 DT 1 ScheduledProcedureStepModificationDateTime
00404011 DT 1 ExpectedCompletionDateTime
00404015 SQ 1 ResultingGeneralPurposePerformedProcedureStepsSequence
00404016 SQ 1 ReferencedGeneralPurposeScheduledProcedureStepSequence
00404018 SQ 1 ScheduledWorkitemCodeSequence
00404019 SQ 1 PerformedWorkitemCodeSequence
00404020 CS 1 InputAvailabilityFlag
00404021 SQ 1 InputInformationSequence
00404022 SQ 1 RelevantInformationSequence
00404023 UI 1 ReferencedGeneralPurposeScheduledProcedureStepTransactionUID
00404025 SQ 1 ScheduledStationNameCodeSequence
00404026 SQ 1 ScheduledStationClassCodeSequence
00404027 SQ 1 ScheduledStationGeographicLocationCodeSequence
00404028 SQ 1 PerformedStationNameCodeSequence
00404029 SQ 1 PerformedStationClassCodeSequence
00404030 SQ 1 PerformedStationGeographicLocationCodeSequence
00404031 SQ 1 RequestedSubsequentWorkitemCodeSequence
00404032 SQ 1 NonDICOMOutputCodeSequence
00404033 SQ 1 OutputInformationSequence
00404034 SQ 1 ScheduledHumanPerformersSequence
00404035 SQ 1 ActualHumanPerformersSequence
00404036 LO 1 HumanPerformerOrganization
00404037 PN 1 HumanPerformerName
00404040 CS 1 RawDataHandling
00404041 CS 1 InputReadinessState
00404050 DT 1 PerformedProcedureStepStartDateTime
00404051 DT 1 PerformedProcedureStepEndDateTime
00404052 DT 1 ProcedureStepCancellationDateTime
00404070 SQ 1 OutputDestinationSequence
00404071 SQ 1 DICOMStorageSequence
00404072 SQ 1 STOWRSStorageSequence
00404073 UR 1 StorageURL
00404074 SQ 1 XDSStorageSequence
00408302 DS 1 EntranceDoseInmGy
00408303 CS 1 EntranceDoseDerivation
00409092 SQ 1 ParametricMapFrameTypeSequence
00409094 SQ 1 ReferencedImageRealWorldValueMappingSequence
00409096 SQ 1 RealWorldValueMappingSequence
00409098 SQ 1 PixelValueMappingCodeSequence
00409210 SH 1 LUTLabel
00409211 US|SS 1 RealWorldValueLastValueMapped
00409212 FD 1-n RealWorldValueLUTData
00409213 FD 1 DoubleFloatRealWorldValueLastValueMapped
00409214 FD 1 DoubleFloatRealWorldValueFirstValueMapped
00409216 US|SS 1 RealWorldValueFirstValueMapped
00409220 SQ 1 QuantityDefinitionSequence
00409224 FD 1 RealWorldValueIntercept
00409225 FD 1 RealWorldValueSlope
0040A007 CS 1 FindingsFlagTrial
0040A010 CS 1 RelationshipType
0040A020 SQ 1 FindingsSequenceTrial
0040A021 UI 1 FindingsGroupUIDTrial
0040A022 UI 1 ReferencedFindingsGroupUIDTrial
0040A023 DA 1 FindingsGroupRecordingDateTrial
0040A024 TM 1 FindingsGroupRecordingTimeTrial
0040A026 SQ 1 FindingsSourceCategoryCodeSequenceTrial
0040A027 LO 1 VerifyingOrganization
0040A028 SQ 1 DocumentingOrganizationIdentifierCodeSequenceTrial
0040A030 DT 1 VerificationDateTime
0040A032 DT 1 ObservationDateTime
0040A033 DT 1 ObservationStartDateTime
0040A040 CS 1 ValueType
0040A043 SQ 1 ConceptNameCodeSequence
0040A047 LO 1 MeasurementPrecisionDescriptionTrial
0040A050 CS 1 ContinuityOfContent
0040A057 CS 1-n UrgencyOrPriorityAlertsTrial
0040A060 LO 1 SequencingIndicatorTrial
0040A066 SQ 1 DocumentIdentifierCodeSequenceTrial
0040A067 PN 1 DocumentAuthorTrial
0040A068 SQ 1 DocumentAuthorIdentifierCodeSequenceTrial
0040A070 SQ 1 IdentifierCodeSequenceTrial
0040A073 SQ 1 VerifyingObserverSequence
0040A074 OB 1 ObjectBinaryIdentifierTrial
0040A075 PN 1 VerifyingObserverName
0040A076 SQ 1 DocumentingObserverIdentifierCodeSequenceTrial
0040A078 SQ 1 AuthorObserverSequence
0040A07A SQ 1 ParticipantSequence
0040A07C SQ 1 CustodialOrganizationSequence
0040A080 CS 1 ParticipationType
0040A082 DT 1 ParticipationDateTime
0040A084 CS 1 ObserverType
0040A085 SQ 1 ProcedureIdentifierCodeSequenceTrial
0040A088 SQ 1 VerifyingObserverIdentificationCodeSequence
0040A089 OB 1 ObjectDirectoryBinaryIdentifierTrial
0040A090 SQ 1 EquivalentCDADocumentSequence
0040A0B0 US 2-2n ReferencedWaveformChannels
0040A110 DA 1 DateOfDocumentOrVerbalTransactionTrial
0040A112 TM 1 TimeOfDocumentCreationOrVerbalTransactionTrial
0040A120 DT 1 DateTime
0040A121 DA 1 Date
0040A122 TM 1 Time
0040A123 PN 1 PersonName
0040A124 UI 1 UID
0040A125 CS 2 ReportStatusIDTrial
0040A130 CS 1 TemporalRangeType
0040A132 UL 1-n ReferencedSamplePositions
0040A136 US 1-n ReferencedFrameNumbers
0040A138 DS 1-n ReferencedTimeOffsets
0040A13A DT 1-n ReferencedDateTime
0040A160 UT 1 TextValue
0040A161 FD 1-n FloatingPointValue
0040A162 SL 1-n RationalNumeratorValue
0040A163 UL 1-n RationalDenominatorValue
0040A167 SQ 1 ObservationCategoryCodeSequenceTrial
0040A168 SQ 1 ConceptCodeSequence
0040A16A ST 1 BibliographicCitationTrial
0040A170 SQ 1 PurposeOfReferenceCodeSequence
0040A171 UI 1 ObservationUID
0040A172 UI 1 ReferencedObservationUIDTrial
0040A173 CS 1 ReferencedObservationClassTrial
0040A174 CS 1 ReferencedObjectObservationClassTrial
0040A180 US 1 AnnotationGroupNumber
0040A192 DA 1 ObservationDateTrial
0040A193 TM 1 ObservationTimeTrial
0040A194 CS 1 MeasurementAutomationTrial
0040A195 SQ 1 ModifierCodeSequence
0040A224 ST 1 IdentificationDescriptionTrial
0040A290 CS 1 CoordinatesSetGeometricTypeTrial
0040A296 SQ 1 AlgorithmCodeSequenceTrial
0040A297 ST 1 AlgorithmDescriptionTrial
0040A29A SL 2-2n PixelCoordinatesSetTrial
0040A300 SQ 1 MeasuredValueSequence
0040A301 SQ 1 NumericValueQualifierCodeSequence
0040A307 PN 1 CurrentObserverTrial
0040A30A DS 1-n NumericValue
0040A313 SQ 1 ReferencedAccessionSequenceTrial
0040A33A ST 1 ReportStatusCommentTrial
0040A340 SQ 1 ProcedureContextSequenceTrial
0040A352 PN 1 VerbalSourceTrial
0040A353 ST 1 AddressTrial
0040A354 LO 1 TelephoneNumberTrial
0040A358 SQ 1 VerbalSourceIdentifierCodeSequenceTrial
0040A360 SQ 1 PredecessorDocumentsSequence
0040A370 SQ 1 ReferencedRequestSequence
0040A372 SQ 1 PerformedProcedureCodeSequence
0040A375 SQ 1 CurrentRequestedProcedureEvidenceSequence
0040A380 SQ 1 ReportDetailSequenceTrial
0040A385 SQ 1 PertinentOtherEvidenceSequence
0040A390 SQ 1 HL7StructuredDocumentReferenceSequence
0040A402 UI 1 ObservationSubjectUIDTrial
0040A403 CS 1 ObservationSubjectClassTrial
0040A404 SQ 1 ObservationSubjectTypeCodeSequenceTrial
0040A491 CS 1 CompletionFlag
0040A492 LO 1 CompletionFlagDescription
0040A493 CS 1 VerificationFlag
0040A494 CS 1 ArchiveRequested
0040A496 CS 1 PreliminaryFlag
0040A504 SQ 1 ContentTemplateSequence
0040A525 SQ 1 IdenticalDocumentsSequence
0040A600 CS 1 ObservationSubjectContextFlagTrial
0040A601 CS 1 ObserverContextFlagTrial
0040A603 CS 1 ProcedureContextFlagTrial
0040A730 SQ 1 ContentSequence
0040A731 SQ 1 RelationshipSequenceTrial
0040A732 SQ 1 RelationshipTypeCodeSequenceTrial
0040A744 SQ 1 LanguageCodeSequenceTrial
0040A801 SQ 1 TabulatedValuesSequence
0040A802 UL 1 NumberOfTableRows
0040A803 UL 1 NumberOfTableColumns
0040A804 UL 1 TableRowNumber
0040A805 UL 1 TableColumnNumber
0040A806 SQ 1 TableRowDefinitionSequence
0040A807 SQ 1 TableColumnDefinitionSequence
0040A808 SQ 1 CellValuesSequence
0040A992 ST 1 UniformResourceLocatorTrial
0040B020 SQ 1 WaveformAnnotationSequence
0040DB00 CS 1 TemplateIdentifier
0040DB06 DT 1 TemplateVersion
0040DB07 DT 1 TemplateLocalVersion
0040DB0B CS 1 TemplateExtensionFlag
0040DB0C UI 1 TemplateExtensionOrganizationUID
0040DB0D UI 1 TemplateExtensionCreatorUID
0040DB73 UL 1-n ReferencedContentItemIdentifier
0040E001 ST 1 HL7InstanceIdentifier
0040E004 DT 1 HL7DocumentEffectiveTime
0040E006 SQ 1 HL7DocumentTypeCodeSequence
0040E008 SQ 1 DocumentClassCodeSequence
0040E010 UR 1 RetrieveURI
0040E011 UI 1 RetrieveLocationUID
0040E020 CS 1 TypeOfInstances
0040E021 SQ 1 DICOMRetrievalSequence
0040E022 SQ 1 DICOMMediaRetrievalSequence
0040E023 SQ 1 WADORetrievalSequence
0040E024 SQ 1 XDSRetrievalSequence
0040E025 SQ 1 WADORSRetrievalSequence
0040E030 UI 1 RepositoryUniqueID
0040E031 UI 1 HomeCommunityID
00420010 ST 1 DocumentTitle
00420011 OB 1 EncapsulatedDocument
00420012 LO 1 MIMETypeOfEncapsulatedDocument
00420013 SQ 1 SourceInstanceSequence
00420014 LO 1-n ListOfMIMETypes
00420015 UL 1 EncapsulatedDocumentLength
00440001 ST 1 ProductPackageIdentifier
00440002 CS 1 SubstanceAdministrationApproval
00440003 LT 1 ApprovalStatusFurtherDescription
00440004 DT 1 ApprovalStatusDateTime
00440007 SQ 1 ProductTypeCodeSequence
00440008 LO 1-n ProductName
00440009 LT 1 ProductDescription
0044000A LO 1 ProductLotIdentifier
0044000B DT 1 ProductExpirationDateTime
00440010 DT 1 SubstanceAdministrationDateTime
00440011 LO 1 SubstanceAdministrationNotes
00440012 LO 1 SubstanceAdministrationDeviceID
00440013 SQ 1 ProductParameterSequence
00440019 SQ 1 SubstanceAdministrationParameterSequence
00440100 SQ 1 ApprovalSequence
00440101 SQ 1 AssertionCodeSequence
00440102 UI 1 AssertionUID
00440103 SQ 1 AsserterIdentificationSequence
00440104 DT 1 AssertionDateTime
00440105 DT 1 AssertionExpirationDateTime
00440106 UT 1 AssertionComments
00440107 SQ 1 RelatedAssertionSequence
00440108 UI 1 ReferencedAssertionUID
00440109 SQ 1 ApprovalSubjectSequence
0044010A SQ 1 OrganizationalRoleCodeSequence
00460012 LO 1 LensDescription
00460014 SQ 1 RightLensSequence
00460015 SQ 1 LeftLensSequence
00460016 SQ 1 UnspecifiedLateralityLensSequence
00460018 SQ 1 CylinderSequence
00460028 SQ 1 PrismSequence
00460030 FD 1 HorizontalPrismPower
00460032 CS 1 HorizontalPrismBase
00460034 FD 1 VerticalPrismPower
00460036 CS 1 VerticalPrismBase
00460038 CS 1 LensSegmentType
00460040 FD 1 OpticalTransmittance
00460042 FD 1 ChannelWidth
00460044 FD 1 PupilSize
00460046 FD 1 CornealSize
00460047 SQ 1 CornealSizeSequence
00460050 SQ 1 AutorefractionRightEyeSequence
00460052 SQ 1 AutorefractionLeftEyeSequence
00460060 FD 1 DistancePupillaryDistance
00460062 FD 1 NearPupillaryDistance
00460063 FD 1 IntermediatePupillaryDistance
00460064 FD 1 OtherPupillaryDistance
00460070 SQ 1 KeratometryRightEyeSequence
00460071 SQ 1 KeratometryLeftEyeSequence
00460074 SQ 1 SteepKeratometricAxisSequence
00460075 FD 1 RadiusOfCurvature
00460076 FD 1 KeratometricPower
00460077 FD 1 KeratometricAxis
00460080 SQ 1 FlatKeratometricAxisSequence
00460092 CS 1 BackgroundColor
00460094 CS 1 Optotype
00460095 CS 1 OptotypePresentation
00460097 SQ 1 SubjectiveRefractionRightEyeSequence
00460098 SQ 1 SubjectiveRefractionLeftEyeSequence
00460100 SQ 1 AddNearSequence
00460101 SQ 1 AddIntermediateSequence
00460102 SQ 1 AddOtherSequence
00460104 FD 1 AddPower
00460106 FD 1 ViewingDistance
00460110 SQ 1 CorneaMeasurementsSequence
00460111 SQ 1 SourceOfCorneaMeasurementDataCodeSequence
00460112 SQ 1 SteepCornealAxisSequence
00460113 SQ 1 FlatCornealAxisSequence
00460114 FD 1 CornealPower
00460115 FD 1 CornealAxis
00460116 SQ 1 CorneaMeasurementMethodCodeSequence
00460117 FL 1 RefractiveIndexOfCornea
00460118 FL 1 RefractiveIndexOfAqueousHumor
00460121 SQ 1 VisualAcuityTypeCodeSequence
00460122 SQ 1 VisualAcuityRightEyeSequence
00460123 SQ 1 VisualAcuityLeftEyeSequence
00460124 SQ 1 VisualAcuityBothEyesOpenSequence
00460125 CS 1 ViewingDistanceType
00460135 SS 2 VisualAcuityModifiers
00460137 FD 1 DecimalVisualAcuity
00460139 LO 1 OptotypeDetailedDefinition
00460145 SQ 1 ReferencedRefractiveMeasurementsSequence
00460146 FD 1 SpherePower
00460147 FD 1 CylinderPower
00460201 CS 1 CornealTopographySurface
00460202 FL 2 CornealVertexLocation
00460203 FL 1 PupilCentroidXCoordinate
00460204 FL 1 PupilCentroidYCoordinate
00460205 FL 1 EquivalentPupilRadius
00460207 SQ 1 CornealTopographyMapTypeCodeSequence
00460208 IS 2-2n VerticesOfTheOutlineOfPupil
00460210 SQ 1 CornealTopographyMappingNormalsSequence
00460211 SQ 1 MaximumCornealCurvatureSequence
00460212 FL 1 MaximumCornealCurvature
00460213 FL 2 MaximumCornealCurvatureLocation
00460215 SQ 1 MinimumKeratometricSequence
00460218 SQ 1 SimulatedKeratometricCylinderSequence
00460220 FL 1 AverageCornealPower
00460224 FL 1 CornealISValue
00460227 FL 1 AnalyzedArea
00460230 FL 1 SurfaceRegularityIndex
00460232 FL 1 SurfaceAsymmetryIndex
00460234 FL 1 CornealEccentricityIndex
00460236 FL 1 KeratoconusPredictionIndex
00460238 FL 1 DecimalPotentialVisualAcuity
00460242 CS 1 CornealTopographyMapQualityEvaluation
00460244 SQ 1 SourceImageCornealProcessedDataSequence
00460247 FL 3 CornealPointLocation
00460248 CS 1 CornealPointEstimated
00460249 FL 1 AxialPower
00460250 FL 1 TangentialPower
00460251 FL 1 RefractivePower
00460252 FL 1 RelativeElevation
00460253 FL 1 CornealWavefront
00480001 FL 1 ImagedVolumeWidth
00480002 FL 1 ImagedVolumeHeight
00480003 FL 1 ImagedVolumeDepth
00480006 UL 1 TotalPixelMatrixColumns
00480007 UL 1 TotalPixelMatrixRows
00480008 SQ 1 TotalPixelMatrixOriginSequence
00480010 CS 1 SpecimenLabelInImage
00480011 CS 1 FocusMethod
00480012 CS 1 ExtendedDepthOfField
00480013 US 1 NumberOfFocalPlanes
00480014 FL 1 DistanceBetweenFocalPlanes
00480015 US 3 RecommendedAbsentPixelCIELabValue
00480100 SQ 1 IlluminatorTypeCodeSequence
00480102 DS 6 ImageOrientationSlide
00480105 SQ 1 OpticalPathSequence
00480106 SH 1 OpticalPathIdentifier
00480107 ST 1 OpticalPathDescription
00480108 SQ 1 IlluminationColorCodeSequence
00480110 SQ 1 SpecimenReferenceSequence
00480111 DS 1 CondenserLensPower
00480112 DS 1 ObjectiveLensPower
00480113 DS 1 ObjectiveLensNumericalAperture
00480120 SQ 1 PaletteColorLookupTableSequence
00480200 SQ 1 ReferencedImageNavigationSequence
00480201 US 2 TopLeftHandCornerOfLocalizerArea
00480202 US 2 BottomRightHandCornerOfLocalizerArea
00480207 SQ 1 OpticalPathIdentificationSequence
0048021A SQ 1 PlanePositionSlideSequence
0048021E SL 1 ColumnPositionInTotalImagePixelMatrix
0048021F SL 1 RowPositionInTotalImagePixelMatrix
00480301 CS 1 PixelOriginInterpretation
00480302 UL 1 NumberOfOpticalPaths
00480303 UL 1 TotalPixelMatrixFocalPlanes
00500004 CS 1 CalibrationImage
00500010 SQ 1 DeviceSequence
00500012 SQ 1 ContainerComponentTypeCodeSequence
00500013 FD 1 ContainerComponentThickness
00500014 DS 1 DeviceLength
00500015 FD 1 ContainerComponentWidth
00500016 DS 1 DeviceDiameter
00500017 CS 1 DeviceDiameterUnits
00500018 DS 1 DeviceVolume
00500019 DS 1 InterMarkerDistance
0050001A CS 1 ContainerComponentMaterial
0050001B LO 1 ContainerComponentID
0050001C FD 1 ContainerComponentLength
0050001D FD 1 ContainerComponentDiameter
0050001E LO 1 ContainerComponentDescription
00500020 LO 1 DeviceDescription
00500021 ST 1 LongDeviceDescription
00520001 FL 1 ContrastBolusIngredientPercentByVolume
00520002 FD 1 OCTFocalDistance
00520003 FD 1 BeamSpotSize
00520004 FD 1 EffectiveRefractiveIndex
00520006 CS 1 OCTAcquisitionDomain
00520007 FD 1 OCTOpticalCenterWavelength
00520008 FD 1 AxialResolution
00520009 FD 1 RangingDepth
00520011 FD 1 ALineRate
00520012 US 1 ALinesPerFrame
00520013 FD 1 CatheterRotationalRate
00520014 FD 1 ALinePixelSpacing
00520016 SQ 1 ModeOfPercutaneousAccessSequence
00520025 SQ 1 IntravascularOCTFrameTypeSequence
00520026 CS 1 OCTZOffsetApplied
00520027 SQ 1 IntravascularFrameContentSequence
00520028 FD 1 IntravascularLongitudinalDistance
00520029 SQ 1 IntravascularOCTFrameContentSequence
00520030 SS 1 OCTZOffsetCorrection
00520031 CS 1 CatheterDirectionOfRotation
00520033 FD 1 SeamLineLocation
00520034 FD 1 FirstALineLocation
00520036 US 1 SeamLineIndex
00520038 US 1 NumberOfPaddedALines
00520039 CS 1 InterpolationType
0052003A CS 1 RefractiveIndexApplied
00540010 US 1-n EnergyWindowVector
00540011 US 1 NumberOfEnergyWindows
00540012 SQ 1 EnergyWindowInformationSequence
00540013 SQ 1 EnergyWindowRangeSequence
00540014 DS 1 EnergyWindowLowerLimit
00540015 DS 1 EnergyWindowUpperLimit
00540016 SQ 1 RadiopharmaceuticalInformationSequence
00540017 IS 1 ResidualSyringeCounts
00540018 SH 1 EnergyWindowName
00540020 US 1-n DetectorVector
00540021 US 1 NumberOfDetectors
00540022 SQ 1 DetectorInformationSequence
00540030 US 1-n PhaseVector
00540031 US 1 NumberOfPhases
00540032 SQ 1 PhaseInformationSequence
00540033 US 1 NumberOfFramesInPhase
00540036 IS 1 PhaseDelay
00540038 IS 1 PauseBetweenFrames
00540039 CS 1 PhaseDescription
00540050 US 1-n RotationVector
00540051 US 1 NumberOfRotations
00540052 SQ 1 RotationInformationSequence
00540053 US 1 NumberOfFramesInRotation
00540060 US 1-n RRIntervalVector
00540061 US 1 NumberOfRRIntervals
00540062 SQ 1 GatedInformationSequence
00540063 SQ 1 DataInformationSequence
00540070 US 1-n TimeSlotVector
00540071 US 1 NumberOfTimeSlots
00540072 SQ 1 TimeSlotInformationSequence
00540073 DS 1 TimeSlotTime
00540080 US 1-n SliceVector
00540081 US 1 NumberOfSlices
00540090 US 1-n AngularViewVector
00540100 US 1-n TimeSliceVector
00540101 US 1 NumberOfTimeSlices
00540200 DS 1 StartAngle
00540202 CS 1 TypeOfDetectorMotion
00540210 IS 1-n TriggerVector
00540211 US 1 NumberOfTriggersInPhase
00540220 SQ 1 ViewCodeSequence
00540222 SQ 1 ViewModifierCodeSequence
00540300 SQ 1 RadionuclideCodeSequence
00540302 SQ 1 AdministrationRouteCodeSequence
00540304 SQ 1 RadiopharmaceuticalCodeSequence
00540306 SQ 1 CalibrationDataSequence
00540308 US 1 EnergyWindowNumber
00540400 SH 1 ImageID
00540410 SQ 1 PatientOrientationCodeSequence
00540412 SQ 1 PatientOrientationModifierCodeSequence
00540414 SQ 1 PatientGantryRelationshipCodeSequence
00540500 CS 1 SliceProgressionDirection
00540501 CS 1 ScanProgressionDirection
00541000 CS 2 SeriesType
00541001 CS 1 Units
00541002 CS 1 CountsSource
00541004 CS 1 ReprojectionMethod
00541006 CS 1 SUVType
00541100 CS 1 RandomsCorrectionMethod
00541101 LO 1 AttenuationCorrectionMethod
00541102 CS 1 DecayCorrection
00541103 LO 1 ReconstructionMethod
00541104 LO 1 DetectorLinesOfResponseUsed
00541105 LO 1 ScatterCorrectionMethod
00541200 DS 1 AxialAcceptance
00541201 IS 2 AxialMash
00541202 IS 1 TransverseMash
00541203 DS 2 DetectorElementSize
00541210 DS 1 CoincidenceWindowWidth
00541220 CS 1-n SecondaryCountsType
00541300 DS 1 FrameReferenceTime
00541310 IS 1 PrimaryPromptsCountsAccumulated
00541311 IS 1-n SecondaryCountsAccumulated
00541320 DS 1 SliceSensitivityFactor
00541321 DS 1 DecayFactor
00541322 DS 1 DoseCalibrationFactor
00541323 DS 1 ScatterFractionFactor
00541324 DS 1 DeadTimeFactor
00541330 US 1 ImageIndex
00541400 CS 1-n CountsIncluded
00541401 CS 1 DeadTimeCorrectionFlag
00603000 SQ 1 HistogramSequence
00603002 US 1 HistogramNumberOfBins
00603004 US|SS 1 HistogramFirstBinValue
00603006 US|SS 1 HistogramLastBinValue
00603008 US 1 HistogramBinWidth
00603010 LO 1 HistogramExplanation
00603020 UL 1-n HistogramData
00620001 CS 1 SegmentationType
00620002 SQ 1 SegmentSequence
00620003 SQ 1 SegmentedPropertyCategoryCodeSequence
00620004 US 1 SegmentNumber
00620005 LO 1 SegmentLabel
00620006 ST 1 SegmentDescription
00620007 SQ 1 SegmentationAlgorithmIdentificationSequence
00620008 CS 1 SegmentAlgorithmType
00620009 LO 1-n SegmentAlgorithmName
0062000A SQ 1 SegmentIdentificationSequence
0062000B US 1-n ReferencedSegmentNumber
0062000C US 1 RecommendedDisplayGrayscaleValue
0062000D US 3 RecommendedDisplayCIELabValue
0062000E US 1 MaximumFractionalValue
0062000F SQ 1 SegmentedPropertyTypeCodeSequence
00620010 CS 1 SegmentationFractionalType
00620011 SQ 1 SegmentedPropertyTypeModifierCodeSequence
00620012 SQ 1 UsedSegmentsSequence
00620013 CS 1 SegmentsOverlap
00620020 UT 1 TrackingID
00620021 UI 1 TrackingUID
00640002 SQ 1 DeformableRegistrationSequence
00640003 UI 1 SourceFrameOfReferenceUID
00640005 SQ 1 DeformableRegistrationGridSequence
00640007 UL 3 GridDimensions
00640008 FD 3 GridResolution
00640009 OF 1 VectorGridData
0064000F SQ 1 PreDeformationMatrixRegistrationSequence
00640010 SQ 1 PostDeformationMatrixRegistrationSequence
00660001 UL 1 NumberOfSurfaces
00660002 SQ 1 SurfaceSequence
00660003 UL 1 SurfaceNumber
00660004 LT 1 SurfaceComments
00660009 CS 1 SurfaceProcessing
0066000A FL 1 SurfaceProcessingRatio
0066000B LO 1 SurfaceProcessingDescription
0066000C FL 1 RecommendedPresentationOpacity
0066000D CS 1 RecommendedPresentationType
0066000E CS 1 FiniteVolume
00660010 CS 1 Manifold
00660011 SQ 1 SurfacePointsSequence
00660012 SQ 1 SurfacePointsNormalsSequence
00660013 SQ 1 SurfaceMeshPrimitivesSequence
00660015 UL 1 NumberOfSurfacePoints
00660016 OF 1 PointCoordinatesData
00660017 FL 3 PointPositionAccuracy
00660018 FL 1 MeanPointDistance
00660019 FL 1 MaximumPointDistance
0066001A FL 6 PointsBoundingBoxCoordinates
0066001B FL 3 AxisOfRotation
0066001C FL 3 CenterOfRotation
0066001E UL 1 NumberOfVectors
0066001F US 1 VectorDimensionality
00660020 FL 1-n VectorAccuracy
00660021 OF 1 VectorCoordinateData
00660022 OD 1 DoublePointCoordinatesData
00660023 OW 1 TrianglePointIndexList
00660024 OW 1 EdgePointIndexList
00660025 OW 1 VertexPointIndexList
00660026 SQ 1 TriangleStripSequence
00660027 SQ 1 TriangleFanSequence
00660028 SQ 1 LineSequence
00660029 OW 1 PrimitivePointIndexList
0066002A UL 1 SurfaceCount
0066002B SQ 1 ReferencedSurfaceSequence
0066002C UL 1 ReferencedSurfaceNumber
0066002D SQ 1 SegmentSurfaceGenerationAlgorithmIdentificationSequence
0066002E SQ 1 SegmentSurfaceSourceInstanceSequence
0066002F SQ 1 AlgorithmFamilyCodeSequence
00660030 SQ 1 AlgorithmNameCodeSequence
00660031 LO 1 AlgorithmVersion
00660032 LT 1 AlgorithmParameters
00660034 SQ 1 FacetSequence
00660035 SQ 1 SurfaceProcessingAlgorithmIdentificationSequence
00660036 LO 1 AlgorithmName
00660037 FL 1 RecommendedPointRadius
00660038 FL 1 RecommendedLineThickness
00660040 OL 1 LongPrimitivePointIndexList
00660041 OL 1 LongTrianglePointIndexList
00660042 OL 1 LongEdgePointIndexList
00660043 OL 1 LongVertexPointIndexList
00660101 SQ 1 TrackSetSequence
00660102 SQ 1 TrackSequence
00660103 OW 1 RecommendedDisplayCIELabValueList
00660104 SQ 1 TrackingAlgorithmIdentificationSequence
00660105 UL 1 TrackSetNumber
00660106 LO 1 TrackSetLabel
00660107 UT 1 TrackSetDescription
00660108 SQ 1 TrackSetAnatomicalTypeCodeSequence
00660121 SQ 1 MeasurementsSequence
00660124 SQ 1 TrackSetStatisticsSequence
00660125 OF 1 FloatingPointValues
00660129 OL 1 TrackPointIndexList
00660130 SQ 1 TrackStatisticsSequence
00660132 SQ 1 MeasurementValuesSequence
00660133 SQ 1 DiffusionAcquisitionCodeSequence
00660134 SQ 1 DiffusionModelCodeSequence
00686210 LO 1 ImplantSize
00686221 LO 1 ImplantTemplateVersion
00686222 SQ 1 ReplacedImplantTemplateSequence
00686223 CS 1 ImplantType
00686224 SQ 1 DerivationImplantTemplateSequence
00686225 SQ 1 OriginalImplantTemplateSequence
00686226 DT 1 EffectiveDateTime
00686230 SQ 1 ImplantTargetAnatomySequence
00686260 SQ 1 InformationFromManufacturerSequence
00686265 SQ 1 NotificationFromManufacturerSequence
00686270 DT 1 InformationIssueDateTime
00686280 ST 1 InformationSummary
006862A0 SQ 1 ImplantRegulatoryDisapprovalCodeSequence
006862A5 FD 1 OverallTemplateSpatialTolerance
006862C0 SQ 1 HPGLDocumentSequence
006862D0 US 1 HPGLDocumentID
006862D5 LO 1 HPGLDocumentLabel
006862E0 SQ 1 ViewOrientationCodeSequence
006862F0 SQ 1 ViewOrientationModifierCodeSequence
006862F2 FD 1 HPGLDocumentScaling
00686300 OB 1 HPGLDocument
00686310 US 1 HPGLContourPenNumber
00686320 SQ 1 HPGLPenSequence
00686330 US 1 HPGLPenNumber
00686340 LO 1 HPGLPenLabel
00686345 ST 1 HPGLPenDescription
00686346 FD 2 RecommendedRotationPoint
00686347 FD 4 BoundingRectangle
00686350 US 1-n ImplantTemplate3DModelSurfaceNumber
00686360 SQ 1 SurfaceModelDescriptionSequence
00686380 LO 1 SurfaceModelLabel
00686390 FD 1 SurfaceModelScalingFactor
006863A0 SQ 1 MaterialsCodeSequence
006863A4 SQ 1 CoatingMaterialsCodeSequence
006863A8 SQ 1 ImplantTypeCodeSequence
006863AC SQ 1 FixationMethodCodeSequence
006863B0 SQ 1 MatingFeatureSetsSequence
006863C0 US 1 MatingFeatureSetID
006863D0 LO 1 MatingFeatureSetLabel
006863E0 SQ 1 MatingFeatureSequence
006863F0 US 1 MatingFeatureID
00686400 SQ 1 MatingFeatureDegreeOfFreedomSequence
00686410 US 1 DegreeOfFreedomID
00686420 CS 1 DegreeOfFreedomType
00686430 SQ 1 TwoDMatingFeatureCoordinatesSequence
00686440 US 1 ReferencedHPGLDocumentID
00686450 FD 2 TwoDMatingPoint
00686460 FD 4 TwoDMatingAxes
00686470 SQ 1 TwoDDegreeOfFreedomSequence
00686490 FD 3 ThreeDDegreeOfFreedomAxis
006864A0 FD 2 RangeOfFreedom
006864C0 FD 3 ThreeDMatingPoint
006864D0 FD 9 ThreeDMatingAxes
006864F0 FD 3 TwoDDegreeOfFreedomAxis
00686500 SQ 1 PlanningLandmarkPointSequence
00686510 SQ 1 PlanningLandmarkLineSequence
00686520 SQ 1 PlanningLandmarkPlaneSequence
00686530 US 1 PlanningLandmarkID
00686540 LO 1 PlanningLandmarkDescription
00686545 SQ 1 PlanningLandmarkIdentificationCodeSequence
00686550 SQ 1 TwoDPointCoordinatesSequence
00686560 FD 2 TwoDPointCoordinates
00686590 FD 3 ThreeDPointCoordinates
006865A0 SQ 1 TwoDLineCoordinatesSequence
006865B0 FD 4 TwoDLineCoordinates
006865D0 FD 6 ThreeDLineCoordinates
006865E0 SQ 1 TwoDPlaneCoordinatesSequence
006865F0 FD 4 TwoDPlaneIntersection
00686610 FD 3 ThreeDPlaneOrigin
00686620 FD 3 ThreeDPlaneNormal
00687001 CS 1 ModelModification
00687002 CS 1 ModelMirroring
00687003 SQ 1 ModelUsageCodeSequence
00687004 UI 1 ModelGroupUID
00687005 UR 1 RelativeURIReferenceWithinEncapsulatedDocument
006A0001 CS 1 AnnotationCoordinateType
006A0002 SQ 1 AnnotationGroupSequence
006A0003 UI 1 AnnotationGroupUID
006A0005 LO 1 AnnotationGroupLabel
006A0006 UT 1 AnnotationGroupDescription
006A0007 CS 1 AnnotationGroupGenerationType
006A0008 SQ 1 AnnotationGroupAlgorithmIdentificationSequence
006A0009 SQ 1 AnnotationPropertyCategoryCodeSequence
006A000A SQ 1 AnnotationPropertyTypeCodeSequence
006A000B SQ 1 AnnotationPropertyTypeModifierCodeSequence
006A000C UL 1 NumberOfAnnotations
006A000D CS 1 AnnotationAppliesToAllOpticalPaths
006A000E SH 1-n ReferencedOpticalPathIdentifier
006A000F CS 1 AnnotationAppliesToAllZPlanes
006A0010 FD 1-n CommonZCoordinateValue
006A0011 OL 1 AnnotationIndexList
00700001 SQ 1 GraphicAnnotationSequence
00700002 CS 1 GraphicLayer
00700003 CS 1 BoundingBoxAnnotationUnits
00700004 CS 1 AnchorPointAnnotationUnits
00700005 CS 1 GraphicAnnotationUnits
00700006 ST 1 UnformattedTextValue
00700008 SQ 1 TextObjectSequence
00700009 SQ 1 GraphicObjectSequence
00700010 FL 2 BoundingBoxTopLeftHandCorner
00700011 FL 2 BoundingBoxBottomRightHandCorner
00700012 CS 1 BoundingBoxTextHorizontalJustification
00700014 FL 2 AnchorPoint
00700015 CS 1 AnchorPointVisibility
00700020 US 1 GraphicDimensions
00700021 US 1 NumberOfGraphicPoints
00700022 FL 2-n GraphicData
00700023 CS 1 GraphicType
00700024 CS 1 GraphicFilled
00700040 IS 1 ImageRotationRetired
00700041 CS 1 ImageHorizontalFlip
00700042 US 1 ImageRotation
00700050 US 2 DisplayedAreaTopLeftHandCornerTrial
00700051 US 2 DisplayedAreaBottomRightHandCornerTrial
00700052 SL 2 DisplayedAreaTopLeftHandCorner
00700053 SL 2 DisplayedAreaBottomRightHandCorner
0070005A SQ 1 DisplayedAreaSelectionSequence
00700060 SQ 1 GraphicLayerSequence
00700062 IS 1 GraphicLayerOrder
00700066 US 1 GraphicLayerRecommendedDisplayGrayscaleValue
00700067 US 3 GraphicLayerRecommendedDisplayRGBValue
00700068 LO 1 GraphicLayerDescription
00700080 CS 1 ContentLabel
00700081 LO 1 ContentDescription
00700082 DA 1 PresentationCreationDate
00700083 TM 1 PresentationCreationTime
00700084 PN 1 ContentCreatorName
00700086 SQ 1 ContentCreatorIdentificationCodeSequence
00700087 SQ 1 AlternateContentDescriptionSequence
00700100 CS 1 PresentationSizeMode
00700101 DS 2 PresentationPixelSpacing
00700102 IS 2 PresentationPixelAspectRatio
00700103 FL 1 PresentationPixelMagnificationRatio
00700207 LO 1 GraphicGroupLabel
00700208 ST 1 GraphicGroupDescription
00700209 SQ 1 CompoundGraphicSequence
00700226 UL 1 CompoundGraphicInstanceID
00700227 LO 1 FontName
00700228 CS 1 FontNameType
00700229 LO 1 CSSFontName
00700230 FD 1 RotationAngle
00700231 SQ 1 TextStyleSequence
00700232 SQ 1 LineStyleSequence
00700233 SQ 1 FillStyleSequence
00700234 SQ 1 GraphicGroupSequence
00700241 US 3 TextColorCIELabValue
00700242 CS 1 HorizontalAlignment
00700243 CS 1 VerticalAlignment
00700244 CS 1 ShadowStyle
00700245 FL 1 ShadowOffsetX
00700246 FL 1 ShadowOffsetY
00700247 US 3 ShadowColorCIELabValue
00700248 CS 1 Underlined
00700249 CS 1 Bold
00700250 CS 1 Italic
00700251 US 3 PatternOnColorCIELabValue
00700252 US 3 PatternOffColorCIELabValue
00700253 FL 1 LineThickness
00700254 CS 1 LineDashingStyle
00700255 UL 1 LinePattern
00700256 OB 1 FillPattern
00700257 CS 1 FillMode
00700258 FL 1 ShadowOpacity
00700261 FL 1 GapLength
00700262 FL 1 DiameterOfVisibility
00700273 FL 2 RotationPoint
00700274 CS 1 TickAlignment
00700278 CS 1 ShowTickLabel
00700279 CS 1 TickLabelAlignment
00700282 CS 1 CompoundGraphicUnits
00700284 FL 1 PatternOnOpacity
00700285 FL 1 PatternOffOpacity
00700287 SQ 1 MajorTicksSequence
00700288 FL 1 TickPosition
00700289 SH 1 TickLabel
00700294 CS 1 CompoundGraphicType
00700295 UL 1 GraphicGroupID
00700306 CS 1 ShapeType
00700308 SQ 1 RegistrationSequence
00700309 SQ 1 MatrixRegistrationSequence
0070030A SQ 1 MatrixSequence
0070030B FD 16 FrameOfReferenceToDisplayedCoordinateSystemTransformationMatrix
0070030C CS 1 FrameOfReferenceTransformationMatrixType
0070030D SQ 1 RegistrationTypeCodeSequence
0070030F ST 1 FiducialDescription
00700310 SH 1 FiducialIdentifier
00700311 SQ 1 FiducialIdentifierCodeSequence
00700312 FD 1 ContourUncertaintyRadius
00700314 SQ 1 UsedFiducialsSequence
00700318 SQ 1 GraphicCoordinatesDataSequence
0070031A UI 1 FiducialUID
0070031B UI 1 ReferencedFiducialUID
0070031C SQ 1 FiducialSetSequence
0070031E SQ 1 FiducialSequence
0070031F SQ 1 FiducialsPropertyCategoryCodeSequence
00700401 US 3 GraphicLayerRecommendedDisplayCIELabValue
00700402 SQ 1 BlendingSequence
00700403 FL 1 RelativeOpacity
00700404 SQ 1 ReferencedSpatialRegistrationSequence
00700405 CS 1 BlendingPosition
00701101 UI 1 PresentationDisplayCollectionUID
00701102 UI 1 PresentationSequenceCollectionUID
00701103 US 1 PresentationSequencePositionIndex
00701104 SQ 1 RenderedImageReferenceSequence
00701201 SQ 1 VolumetricPresentationStateInputSequence
00701202 CS 1 PresentationInputType
00701203 US 1 InputSequencePositionIndex
00701204 CS 1 Crop
00701205 US 1-n CroppingSpecificationIndex
00701206 CS 1 CompositingMethod
00701207 US 1 VolumetricPresentationInputNumber
00701208 CS 1 ImageVolumeGeometry
00701209 UI 1 VolumetricPresentationInputSetUID
0070120A SQ 1 VolumetricPresentationInputSetSequence
0070120B CS 1 GlobalCrop
0070120C US 1-n GlobalCroppingSpecificationIndex
0070120D CS 1 RenderingMethod
00701301 SQ 1 VolumeCroppingSequence
00701302 CS 1 VolumeCroppingMethod
00701303 FD 6 BoundingBoxCrop
00701304 SQ 1 ObliqueCroppingPlaneSequence
00701305 FD 4 Plane
00701306 FD 3 PlaneNormal
00701309 US 1 CroppingSpecificationNumber
00701501 CS 1 MultiPlanarReconstructionStyle
00701502 CS 1 MPRThicknessType
00701503 FD 1 MPRSlabThickness
00701505 FD 3 MPRTopLeftHandCorner
00701507 FD 3 MPRViewWidthDirection
00701508 FD 1 MPRViewWidth
0070150C UL 1 NumberOfVolumetricCurvePoints
0070150D OD 1 VolumetricCurvePoints
00701511 FD 3 MPRViewHeightDirection
00701512 FD 1 MPRViewHeight
00701602 CS 1 RenderProjection
00701603 FD 3 ViewpointPosition
00701604 FD 3 ViewpointLookAtPoint
00701605 FD 3 ViewpointUpDirection
00701606 FD 6 RenderFieldOfView
00701607 FD 1 SamplingStepSize
00701701 CS 1 ShadingStyle
00701702 FD 1 AmbientReflectionIntensity
00701703 FD 3 LightDirection
00701704 FD 1 DiffuseReflectionIntensity
00701705 FD 1 SpecularReflectionIntensity
00701706 FD 1 Shininess
00701801 SQ 1 PresentationStateClassificationComponentSequence
00701802 CS 1 ComponentType
00701803 SQ 1 ComponentInputSequence
00701804 US 1 VolumetricPresentationInputIndex
00701805 SQ 1 PresentationStateCompositorComponentSequence
00701806 SQ 1 WeightingTransferFunctionSequence
00701807 US 3 WeightingLookupTableDescriptor
00701808 OB 1 WeightingLookupTableData
00701901 SQ 1 VolumetricAnnotationSequence
00701903 SQ 1 ReferencedStructuredContextSequence
00701904 UI 1 ReferencedContentItem
00701905 SQ 1 VolumetricPresentationInputAnnotationSequence
00701907 CS 1 AnnotationClipping
00701A01 CS 1 PresentationAnimationStyle
00701A03 FD 1 RecommendedAnimationRate
00701A04 SQ 1 AnimationCurveSequence
00701A05 FD 1 AnimationStepSize
00701A06 FD 1 SwivelRange
00701A07 OD 1 VolumetricCurveUpDirections
00701A08 SQ 1 VolumeStreamSequence
00701A09 LO 1 RGBATransferFunctionDescription
00701B01 SQ 1 AdvancedBlendingSequence
00701B02 US 1 BlendingInputNumber
00701B03 SQ 1 BlendingDisplayInputSequence
00701B04 SQ 1 BlendingDisplaySequence
00701B06 CS 1 BlendingMode
00701B07 CS 1 TimeSeriesBlending
00701B08 CS 1 GeometryForDisplay
00701B11 SQ 1 ThresholdSequence
00701B12 SQ 1 ThresholdValueSequence
00701B13 CS 1 ThresholdType
00701B14 FD 1 ThresholdValue
00720002 SH 1 HangingProtocolName
00720004 LO 1 HangingProtocolDescription
00720006 CS 1 HangingProtocolLevel
00720008 LO 1 HangingProtocolCreator
0072000A DT 1 HangingProtocolCreationDateTime
0072000C SQ 1 HangingProtocolDefinitionSequence
0072000E SQ 1 HangingProtocolUserIdentificationCodeSequence
00720010 LO 1 HangingProtocolUserGroupName
00720012 SQ 1 SourceHangingProtocolSequence
00720014 US 1 NumberOfPriorsReferenced
00720020 SQ 1 ImageSetsSequence
00720022 SQ 1 ImageSetSelectorSequence
00720024 CS 1 ImageSetSelectorUsageFlag
00720026 AT 1 SelectorAttribute
00720028 US 1 SelectorValueNumber
00720030 SQ 1 TimeBasedImageSetsSequence
00720032 US 1 ImageSetNumber
00720034 CS 1 ImageSetSelectorCategory
00720038 US 2 RelativeTime
0072003A CS 1 RelativeTimeUnits
0072003C SS 2 AbstractPriorValue
0072003E SQ 1 AbstractPriorCodeSequence
00720040 LO 1 ImageSetLabel
00720050 CS 1 SelectorAttributeVR
00720052 AT 1-n SelectorSequencePointer
00720054 LO 1-n SelectorSequencePointerPrivateCreator
00720056 LO 1 SelectorAttributePrivateCreator
0072005E AE 1-n SelectorAEValue
0072005F AS 1-n SelectorASValue
00720060 AT 1-n SelectorATValue
00720061 DA 1-n SelectorDAValue
00720062 CS 1-n SelectorCSValue
00720063 DT 1-n SelectorDTValue
00720064 IS 1-n SelectorISValue
00720065 OB 1 SelectorOBValue
00720066 LO 1-n SelectorLOValue
00720067 OF 1 SelectorOFValue
00720068 LT 1 SelectorLTValue
00720069 OW 1 SelectorOWValue
0072006A PN 1-n SelectorPNValue
0072006B TM 1-n SelectorTMValue
0072006C SH 1-n SelectorSHValue
0072006D UN 1 SelectorUNValue
0072006E ST 1 SelectorSTValue
0072006F UC 1-n SelectorUCValue
00720070 UT 1 SelectorUTValue
00720071 UR 1 SelectorURValue
00720072 DS 1-n SelectorDSValue
00720073 OD 1 SelectorODValue
00720074 FD 1-n SelectorFDValue
00720075 OL 1 SelectorOLValue
00720076 FL 1-n SelectorFLValue
00720078 UL 1-n SelectorULValue
0072007A US 1-n SelectorUSValue
0072007C SL 1-n SelectorSLValue
0072007E SS 1-n SelectorSSValue
0072007F UI 1-n SelectorUIValue
00720080 SQ 1 SelectorCodeSequenceValue
00720081 OV 1 SelectorOVValue
00720082 SV 1-n SelectorSVValue
00720083 UV 1-n SelectorUVValue
00720100 US 1 NumberOfScreens
00720102 SQ 1 NominalScreenDefinitionSequence
00720104 US 1 NumberOfVerticalPixels
00720106 US 1 NumberOfHorizontalPixels
00720108 FD 4 DisplayEnvironmentSpatialPosition
0072010A US 1 ScreenMinimumGrayscaleBitDepth
0072010C US 1 ScreenMinimumColorBitDepth
0072010E US 1 ApplicationMaximumRepaintTime
00720200 SQ 1 DisplaySetsSequence
00720202 US 1 DisplaySetNumber
00720203 LO 1 DisplaySetLabel
00720204 US 1 DisplaySetPresentationGroup
00720206 LO 1 DisplaySetPresentationGroupDescription
00720208 CS 1 PartialDataDisplayHandling
00720210 SQ 1 SynchronizedScrollingSequence
00720212 US 2-n DisplaySetScrollingGroup
00720214 SQ 1 NavigationIndicatorSequence
00720216 US 1 NavigationDisplaySet
00720218 US 1-n ReferenceDisplaySets
00720300 SQ 1 ImageBoxesSequence
00720302 US 1 ImageBoxNumber
00720304 CS 1 ImageBoxLayoutType
00720306 US 1 ImageBoxTileHorizontalDimension
00720308 US 1 ImageBoxTileVerticalDimension
00720310 CS 1 ImageBoxScrollDirection
00720312 CS 1 ImageBoxSmallScrollType
00720314 US 1 ImageBoxSmallScrollAmount
00720316 CS 1 ImageBoxLargeScrollType
00720318 US 1 ImageBoxLargeScrollAmount
00720320 US 1 ImageBoxOverlapPriority
00720330 FD 1 CineRelativeToRealTime
00720400 SQ 1 FilterOperationsSequence
00720402 CS 1 FilterByCategory
00720404 CS 1 FilterByAttributePresence
00720406 CS 1 FilterByOperator
00720420 US 3 StructuredDisplayBackgroundCIELabValue
00720421 US 3 EmptyImageBoxCIELabValue
00720422 SQ 1 StructuredDisplayImageBoxSequence
00720424 SQ 1 StructuredDisplayTextBoxSequence
00720427 SQ 1 ReferencedFirstFrameSequence
00720430 SQ 1 ImageBoxSynchronizationSequence
00720432 US 2-n SynchronizedImageBoxList
00720434 CS 1 TypeOfSynchronization
00720500 CS 1 BlendingOperationType
00720510 CS 1 ReformattingOperationType
00720512 FD 1 ReformattingThickness
00720514 FD 1 ReformattingInterval
00720516 CS 1 ReformattingOperationInitialViewDirection
00720520 CS 1-n ThreeDRenderingType
00720600 SQ 1 SortingOperationsSequence
00720602 CS 1 SortByCategory
00720604 CS 1 SortingDirection
00720700 CS 2 DisplaySetPatientOrientation
00720702 CS 1 VOIType
00720704 CS 1 PseudoColorType
00720705 SQ 1 PseudoColorPaletteInstanceReferenceSequence
00720706 CS 1 ShowGrayscaleInverted
00720710 CS 1 ShowImageTrueSizeFlag
00720712 CS 1 ShowGraphicAnnotationFlag
00720714 CS 1 ShowPatientDemographicsFlag
00720716 CS 1 ShowAcquisitionTechniquesFlag
00720717 CS 1 DisplaySetHorizontalJustification
00720718 CS 1 DisplaySetVerticalJustification
00740120 FD 1 ContinuationStartMeterset
00740121 FD 1 ContinuationEndMeterset
00741000 CS 1 ProcedureStepState
00741002 SQ 1 ProcedureStepProgressInformationSequence
00741004 DS 1 ProcedureStepProgress
00741006 ST 1 ProcedureStepProgressDescription
00741007 SQ 1 ProcedureStepProgressParametersSequence
00741008 SQ 1 ProcedureStepCommunicationsURISequence
0074100A UR 1 ContactURI
0074100C LO 1 ContactDisplayName
0074100E SQ 1 ProcedureStepDiscontinuationReasonCodeSequence
00741020 SQ 1 BeamTaskSequence
00741022 CS 1 BeamTaskType
00741024 IS 1 BeamOrderIndexTrial
00741025 CS 1 AutosequenceFlag
00741026 FD 1 TableTopVerticalAdjustedPosition
00741027 FD 1 TableTopLongitudinalAdjustedPosition
00741028 FD 1 TableTopLateralAdjustedPosition
0074102A FD 1 PatientSupportAdjustedAngle
0074102B FD 1 TableTopEccentricAdjustedAngle
0074102C FD 1 TableTopPitchAdjustedAngle
0074102D FD 1 TableTopRollAdjustedAngle
00741030 SQ 1 DeliveryVerificationImageSequence
00741032 CS 1 VerificationImageTiming
00741034 CS 1 DoubleExposureFlag
00741036 CS 1 DoubleExposureOrdering
00741038 DS 1 DoubleExposureMetersetTrial
0074103A DS 4 DoubleExposureFieldDeltaTrial
00741040 SQ 1 RelatedReferenceRTImageSequence
00741042 SQ 1 GeneralMachineVerificationSequence
00741044 SQ 1 ConventionalMachineVerificationSequence
00741046 SQ 1 IonMachineVerificationSequence
00741048 SQ 1 FailedAttributesSequence
0074104A SQ 1 OverriddenAttributesSequence
0074104C SQ 1 ConventionalControlPointVerificationSequence
0074104E SQ 1 IonControlPointVerificationSequence
00741050 SQ 1 AttributeOccurrenceSequence
00741052 AT 1 AttributeOccurrencePointer
00741054 UL 1 AttributeItemSelector
00741056 LO 1 AttributeOccurrencePrivateCreator
00741057 IS 1-n SelectorSequencePointerItems
00741200 CS 1 ScheduledProcedureStepPriority
00741202 LO 1 WorklistLabel
00741204 LO 1 ProcedureStepLabel
00741210 SQ 1 ScheduledProcessingParametersSequence
00741212 SQ 1 PerformedProcessingParametersSequence
00741216 SQ 1 UnifiedProcedureStepPerformedProcedureSequence
00741220 SQ 1 RelatedProcedureStepSequence
00741222 LO 1 ProcedureStepRelationshipType
00741224 SQ 1 ReplacedProcedureStepSequence
00741230 LO 1 DeletionLock
00741234 AE 1 ReceivingAE
00741236 AE 1 RequestingAE
00741238 LT 1 ReasonForCancellation
00741242 CS 1 SCPStatus
00741244 CS 1 SubscriptionListStatus
00741246 CS 1 UnifiedProcedureStepListStatus
00741324 UL 1 BeamOrderIndex
00741338 FD 1 DoubleExposureMeterset
0074133A FD 4 DoubleExposureFieldDelta
00741401 SQ 1 BrachyTaskSequence
00741402 DS 1 ContinuationStartTotalReferenceAirKerma
00741403 DS 1 ContinuationEndTotalReferenceAirKerma
00741404 IS 1 ContinuationPulseNumber
00741405 SQ 1 ChannelDeliveryOrderSequence
00741406 IS 1 ReferencedChannelNumber
00741407 DS 1 StartCumulativeTimeWeight
00741408 DS 1 EndCumulativeTimeWeight
00741409 SQ 1 OmittedChannelSequence
0074140A CS 1 ReasonForChannelOmission
0074140B LO 1 ReasonForChannelOmissionDescription
0074140C IS 1 ChannelDeliveryOrderIndex
0074140D SQ 1 ChannelDeliveryContinuationSequence
0074140E SQ 1 OmittedApplicationSetupSequence
00760001 LO 1 ImplantAssemblyTemplateName
00760003 LO 1 ImplantAssemblyTemplateIssuer
00760006 LO 1 ImplantAssemblyTemplateVersion
00760008 SQ 1 ReplacedImplantAssemblyTemplateSequence
0076000A CS 1 ImplantAssemblyTemplateType
0076000C SQ 1 OriginalImplantAssemblyTemplateSequence
0076000E SQ 1 DerivationImplantAssemblyTemplateSequence
00760010 SQ 1 ImplantAssemblyTemplateTargetAnatomySequence
00760020 SQ 1 ProcedureTypeCodeSequence
00760030 LO 1 SurgicalTechnique
00760032 SQ 1 ComponentTypesSequence
00760034 SQ 1 ComponentTypeCodeSequence
00760036 CS 1 ExclusiveComponentType
00760038 CS 1 MandatoryComponentType
00760040 SQ 1 ComponentSequence
00760055 US 1 ComponentID
00760060 SQ 1 ComponentAssemblySequence
00760070 US 1 Component1ReferencedID
00760080 US 1 Component1ReferencedMatingFeatureSetID
00760090 US 1 Component1ReferencedMatingFeatureID
007600A0 US 1 Component2ReferencedID
007600B0 US 1 Component2ReferencedMatingFeatureSetID
007600C0 US 1 Component2ReferencedMatingFeatureID
00780001 LO 1 ImplantTemplateGroupName
00780010 ST 1 ImplantTemplateGroupDescription
00780020 LO 1 ImplantTemplateGroupIssuer
00780024 LO 1 ImplantTemplateGroupVersion
00780026 SQ 1 ReplacedImplantTemplateGroupSequence
00780028 SQ 1 ImplantTemplateGroupTargetAnatomySequence
0078002A SQ 1 ImplantTemplateGroupMembersSequence
0078002E US 1 ImplantTemplateGroupMemberID
00780050 FD 3 ThreeDImplantTemplateGroupMemberMatchingPoint
00780060 FD 9 ThreeDImplantTemplateGroupMemberMatchingAxes
00780070 SQ 1 ImplantTemplateGroupMemberMatching2DCoordinatesSequence
00780090 FD 2 TwoDImplantTemplateGroupMemberMatchingPoint
007800A0 FD 4 TwoDImplantTemplateGroupMemberMatchingAxes
007800B0 SQ 1 ImplantTemplateGroupVariationDimensionSequence
007800B2 LO 1 ImplantTemplateGroupVariationDimensionName
007800B4 SQ 1 ImplantTemplateGroupVariationDimensionRankSequence
007800B6 US 1 ReferencedImplantTemplateGroupMemberID
007800B8 US 1 ImplantTemplateGroupVariationDimensionRank
00800001 SQ 1 SurfaceScanAcquisitionTypeCodeSequence
00800002 SQ 1 SurfaceScanModeCodeSequence
00800003 SQ 1 RegistrationMethodCodeSequence
00800004 FD 1 ShotDurationTime
00800005 FD 1 ShotOffsetTime
00800006 US 1-n SurfacePointPresentationValueData
00800007 US 3-3n SurfacePointColorCIELabValueData
00800008 SQ 1 UVMappingSequence
00800009 SH 1 TextureLabel
00800010 OF 1 UValueData
00800011 OF 1 VValueData
00800012 SQ 1 ReferencedTextureSequence
00800013 SQ 1 ReferencedSurfaceDataSequence
00820001 CS 1 AssessmentSummary
00820003 UT 1 AssessmentSummaryDescription
00820004 SQ 1 AssessedSOPInstanceSequence
00820005 SQ 1 ReferencedComparisonSOPInstanceSequence
00820006 UL 1 NumberOfAssessmentObservations
00820007 SQ 1 AssessmentObservationsSequence
00820008 CS 1 ObservationSignificance
0082000A UT 1 ObservationDescription
0082000C SQ 1 StructuredConstraintObservationSequence
00820010 SQ 1 AssessedAttributeValueSequence
00820016 LO 1 AssessmentSetID
00820017 SQ 1 AssessmentRequesterSequence
00820018 LO 1 SelectorAttributeName
00820019 LO 1 SelectorAttributeKeyword
00820021 SQ 1 AssessmentTypeCodeSequence
00820022 SQ 1 ObservationBasisCodeSequence
00820023 LO 1 AssessmentLabel
00820032 CS 1 ConstraintType
00820033 UT 1 SpecificationSelectionGuidance
00820034 SQ 1 ConstraintValueSequence
00820035 SQ 1 RecommendedDefaultValueSequence
00820036 CS 1 ConstraintViolationSignificance
00820037 UT 1 ConstraintViolationCondition
00820038 CS 1 ModifiableConstraintFlag
00880130 SH 1 StorageMediaFileSetID
00880140 UI 1 StorageMediaFileSetUID
00880200 SQ 1 IconImageSequence
00880904 LO 1 TopicTitle
00880906 ST 1 TopicSubject
00880910 LO 1 TopicAuthor
00880912 LO 1-32 TopicKeywords
01000410 CS 1 SOPInstanceStatus
01000420 DT 1 SOPAuthorizationDateTime
01000424 LT 1 SOPAuthorizationComment
01000426 LO 1 AuthorizationEquipmentCertificationNumber
04000005 US 1 MACIDNumber
04000010 UI 1 MACCalculationTransferSyntaxUID
04000015 CS 1 MACAlgorithm
04000020 AT 1-n DataElementsSigned
04000100 UI 1 DigitalSignatureUID
04000105 DT 1 DigitalSignatureDateTime
04000110 CS 1 CertificateType
04000115 OB 1 CertificateOfSigner
04000120 OB 1 Signature
04000305 CS 1 CertifiedTimestampType
04000310 OB 1 CertifiedTimestamp
04000401 SQ 1 DigitalSignaturePurposeCodeSequence
04000402 SQ 1 ReferencedDigitalSignatureSequence
04000403 SQ 1 ReferencedSOPInstanceMACSequence
04000404 OB 1 MAC
04000500 SQ 1 EncryptedAttributesSequence
04000510 UI 1 EncryptedContentTransferSyntaxUID
04000520 OB 1 EncryptedContent
04000550 SQ 1 ModifiedAttributesSequence
04000551 SQ 1 NonconformingModifiedAttributesSequence
04000552 OB 1 NonconformingDataElementValue
04000561 SQ 1 OriginalAttributesSequence
04000562 DT 1 AttributeModificationDateTime
04000563 LO 1 ModifyingSystem
04000564 LO 1 SourceOfPreviousValues
04000565 CS 1 ReasonForTheAttributeModification
04000600 CS 1 InstanceOriginStatus
10000010 US 3 EscapeTriplet
10000011 US 3 RunLengthTriplet
10000012 US 1 HuffmanTableSize
10000013 US 3 HuffmanTableTriplet
10000014 US 1 ShiftTableSize
10000015 US 3 ShiftTableTriplet
10100004 US 1-n ZonalMap
20000010 IS 1 NumberOfCopies
2000001E SQ 1 PrinterConfigurationSequence
20000020 CS 1 PrintPriority
20000030 CS 1 MediumType
20000040 CS 1 FilmDestination
20000050 LO 1 FilmSessionLabel
20000060 IS 1 MemoryAllocation
20000061 IS 1 MaximumMemoryAllocation
20000062 CS 1 ColorImagePrintingFlag
20000063 CS 1 CollationFlag
20000065 CS 1 AnnotationFlag
20000067 CS 1 ImageOverlayFlag
20000069 CS 1 PresentationLUTFlag
2000006A CS 1 ImageBoxPresentationLUTFlag
200000A0 US 1 MemoryBitDepth
200000A1 US 1 PrintingBitDepth
200000A2 SQ 1 MediaInstalledSequence
200000A4 SQ 1 OtherMediaAvailableSequence
200000A8 SQ 1 SupportedImageDisplayFormatsSequence
20000500 SQ 1 ReferencedFilmBoxSequence
20000510 SQ 1 ReferencedStoredPrintSequence
20100010 ST 1 ImageDisplayFormat
20100030 CS 1 AnnotationDisplayFormatID
20100040 CS 1 FilmOrientation
20100050 CS 1 FilmSizeID
20100052 CS 1 PrinterResolutionID
20100054 CS 1 DefaultPrinterResolutionID
20100060 CS 1 MagnificationType
20100080 CS 1 SmoothingType
201000A6 CS 1 DefaultMagnificationType
201000A7 CS 1-n OtherMagnificationTypesAvailable
201000A8 CS 1 DefaultSmoothingType
201000A9 CS 1-n OtherSmoothingTypesAvailable
20100100 CS 1 BorderDensity
20100110 CS 1 EmptyImageDensity
20100120 US 1 MinDensity
20100130 US 1 MaxDensity
20100140 CS 1 Trim
20100150 ST 1 ConfigurationInformation
20100152 LT 1 ConfigurationInformationDescription
20100154 IS 1 MaximumCollatedFilms
2010015E US 1 Illumination
20100160 US 1 ReflectedAmbientLight
20100376 DS 2 PrinterPixelSpacing
20100500 SQ 1 ReferencedFilmSessionSequence
20100510 SQ 1 ReferencedImageBoxSequence
20100520 SQ 1 ReferencedBasicAnnotationBoxSequence
20200010 US 1 ImageBoxPosition
20200020 CS 1 Polarity
20200030 DS 1 RequestedImageSize
20200040 CS 1 RequestedDecimateCropBehavior
20200050 CS 1 RequestedResolutionID
202000A0 CS 1 RequestedImageSizeFlag
202000A2 CS 1 DecimateCropResult
20200110 SQ 1 BasicGrayscaleImageSequence
20200111 SQ 1 BasicColorImageSequence
20200130 SQ 1 ReferencedImageOverlayBoxSequence
20200140 SQ 1 ReferencedVOILUTBoxSequence
20300010 US 1 AnnotationPosition
20300020 LO 1 TextString
20400010 SQ 1 ReferencedOverlayPlaneSequence
20400011 US 1-99 ReferencedOverlayPlaneGroups
20400020 SQ 1 OverlayPixelDataSequence
20400060 CS 1 OverlayMagnificationType
20400070 CS 1 OverlaySmoothingType
20400072 CS 1 OverlayOrImageMagnification
20400074 US 1 MagnifyToNumberOfColumns
20400080 CS 1 OverlayForegroundDensity
20400082 CS 1 OverlayBackgroundDensity
20400090 CS 1 OverlayMode
20400100 CS 1 ThresholdDensity
20400500 SQ 1 ReferencedImageBoxSequenceRetired
20500010 SQ 1 PresentationLUTSequence
20500020 CS 1 PresentationLUTShape
20500500 SQ 1 ReferencedPresentationLUTSequence
21000010 SH 1 PrintJobID
21000020 CS 1 ExecutionStatus
21000030 CS 1 ExecutionStatusInfo
21000040 DA 1 CreationDate
21000050 TM 1 CreationTime
21000070 AE 1 Originator
21000140 AE 1 DestinationAE
21000160 SH 1 OwnerID
21000170 IS 1 NumberOfFilms
21000500 SQ 1 ReferencedPrintJobSequencePullStoredPrint
21100010 CS 1 PrinterStatus
21100020 CS 1 PrinterStatusInfo
21100030 LO 1 PrinterName
21100099 SH 1 PrintQueueID
21200010 CS 1 QueueStatus
21200050 SQ 1 PrintJobDescriptionSequence
21200070 SQ 1 ReferencedPrintJobSequence
21300010 SQ 1 PrintManagementCapabilitiesSequence
21300015 SQ 1 PrinterCharacteristicsSequence
21300030 SQ 1 FilmBoxContentSequence
21300040 SQ 1 ImageBoxContentSequence
21300050 SQ 1 AnnotationContentSequence
21300060 SQ 1 ImageOverlayBoxContentSequence
21300080 SQ 1 PresentationLUTContentSequence
213000A0 SQ 1 ProposedStudySequence
213000C0 SQ 1 OriginalImageSequence
22000001 CS 1 LabelUsingInformationExtractedFromInstances
22000002 UT 1 LabelText
22000003 CS 1 LabelStyleSelection
22000004 LT 1 MediaDisposition
22000005 LT 1 BarcodeValue
22000006 CS 1 BarcodeSymbology
22000007 CS 1 AllowMediaSplitting
22000008 CS 1 IncludeNonDICOMObjects
22000009 CS 1 IncludeDisplayApplication
2200000A CS 1 PreserveCompositeInstancesAfterMediaCreation
2200000B US 1 TotalNumberOfPiecesOfMediaCreated
2200000C LO 1 RequestedMediaApplicationProfile
2200000D SQ 1 ReferencedStorageMediaSequence
2200000E AT 1-n FailureAttributes
2200000F CS 1 AllowLossyCompression
22000020 CS 1 RequestPriority
30020002 SH 1 RTImageLabel
30020003 LO 1 RTImageName
30020004 ST 1 RTImageDescription
3002000A CS 1 ReportedValuesOrigin
3002000C CS 1 RTImagePlane
3002000D DS 3 XRayImageReceptorTranslation
3002000E DS 1 XRayImageReceptorAngle
30020010 DS 6 RTImageOrientation
30020011 DS 2 ImagePlanePixelSpacing
30020012 DS 2 RTImagePosition
30020020 SH 1 RadiationMachineName
30020022 DS 1 RadiationMachineSAD
30020024 DS 1 RadiationMachineSSD
30020026 DS 1 RTImageSID
30020028 DS 1 SourceToReferenceObjectDistance
30020029 IS 1 FractionNumber
30020030 SQ 1 ExposureSequence
30020032 DS 1 MetersetExposure
30020034 DS 4 DiaphragmPosition
30020040 SQ 1 FluenceMapSequence
30020041 CS 1 FluenceDataSource
30020042 DS 1 FluenceDataScale
30020050 SQ 1 PrimaryFluenceModeSequence
30020051 CS 1 FluenceMode
30020052 SH 1 FluenceModeID
30040001 CS 1 DVHType
30040002 CS 1 DoseUnits
30040004 CS 1 DoseType
30040005 CS 1 SpatialTransformOfDose
30040006 LO 1 DoseComment
30040008 DS 3 NormalizationPoint
3004000A CS 1 DoseSummationType
3004000C DS 2-n GridFrameOffsetVector
3004000E DS 1 DoseGridScaling
30040010 SQ 1 RTDoseROISequence
30040012 DS 1 DoseValue
30040014 CS 1-3 TissueHeterogeneityCorrection
30040040 DS 3 DVHNormalizationPoint
30040042 DS 1 DVHNormalizationDoseValue
30040050 SQ 1 DVHSequence
30040052 DS 1 DVHDoseScaling
30040054 CS 1 DVHVolumeUnits
30040056 IS 1 DVHNumberOfBins
30040058 DS 2-2n DVHData
30040060 SQ 1 DVHReferencedROISequence
30040062 CS 1 DVHROIContributionType
30040070 DS 1 DVHMinimumDose
30040072 DS 1 DVHMaximumDose
30040074 DS 1 DVHMeanDose
30060002 SH 1 StructureSetLabel
30060004 LO 1 StructureSetName
30060006 ST 1 StructureSetDescription
30060008 DA 1 StructureSetDate
30060009 TM 1 StructureSetTime
30060010 SQ 1 ReferencedFrameOfReferenceSequence
30060012 SQ 1 RTReferencedStudySequence
30060014 SQ 1 RTReferencedSeriesSequence
30060016 SQ 1 ContourImageSequence
30060018 SQ 1 PredecessorStructureSetSequence
30060020 SQ 1 StructureSetROISequence
30060022 IS 1 ROINumber
30060024 UI 1 ReferencedFrameOfReferenceUID
30060026 LO 1 ROIName
30060028 ST 1 ROIDescription
3006002A IS 3 ROIDisplayColor
3006002C DS 1 ROIVolume
30060030 SQ 1 RTRelatedROISequence
30060033 CS 1 RTROIRelationship
30060036 CS 1 ROIGenerationAlgorithm
30060037 SQ 1 ROIDerivationAlgorithmIdentificationSequence
30060038 LO 1 ROIGenerationDescription
30060039 SQ 1 ROIContourSequence
30060040 SQ 1 ContourSequence
30060042 CS 1 ContourGeometricType
30060044 DS 1 ContourSlabThickness
30060045 DS 3 ContourOffsetVector
30060046 IS 1 NumberOfContourPoints
30060048 IS 1 ContourNumber
30060049 IS 1-n AttachedContours
3006004A SQ 1 SourcePixelPlanesCharacteristicsSequence
30060050 DS 3-3n ContourData
30060080 SQ 1 RTROIObservationsSequence
30060082 IS 1 ObservationNumber
30060084 IS 1 ReferencedROINumber
30060085 SH 1 ROIObservationLabel
30060086 SQ 1 RTROIIdentificationCodeSequence
30060088 ST 1 ROIObservationDescription
300600A0 SQ 1 RelatedRTROIObservationsSequence
300600A4 CS 1 RTROIInterpretedType
300600A6 PN 1 ROIInterpreter
300600B0 SQ 1 ROIPhysicalPropertiesSequence
300600B2 CS 1 ROIPhysicalProperty
300600B4 DS 1 ROIPhysicalPropertyValue
300600B6 SQ 1 ROIElementalCompositionSequence
300600B7 US 1 ROIElementalCompositionAtomicNumber
300600B8 FL 1 ROIElementalCompositionAtomicMassFraction
300600B9 SQ 1 AdditionalRTROIIdentificationCodeSequence
300600C0 SQ 1 FrameOfReferenceRelationshipSequence
300600C2 UI 1 RelatedFrameOfReferenceUID
300600C4 CS 1 FrameOfReferenceTransformationType
300600C6 DS 16 FrameOfReferenceTransformationMatrix
300600C8 LO 1 FrameOfReferenceTransformationComment
300600C9 SQ 1 PatientLocationCoordinatesSequence
300600CA SQ 1 PatientLocationCoordinatesCodeSequence
300600CB SQ 1 PatientSupportPositionSequence
30080010 SQ 1 MeasuredDoseReferenceSequence
30080012 ST 1 MeasuredDoseDescription
30080014 CS 1 MeasuredDoseType
30080016 DS 1 MeasuredDoseValue
30080020 SQ 1 TreatmentSessionBeamSequence
30080021 SQ 1 TreatmentSessionIonBeamSequence
30080022 IS 1 CurrentFractionNumber
30080024 DA 1 TreatmentControlPointDate
30080025 TM 1 TreatmentControlPointTime
3008002A CS 1 TreatmentTerminationStatus
3008002B SH 1 TreatmentTerminationCode
3008002C CS 1 TreatmentVerificationStatus
30080030 SQ 1 ReferencedTreatmentRecordSequence
30080032 DS 1 SpecifiedPrimaryMeterset
30080033 DS 1 SpecifiedSecondaryMeterset
30080036 DS 1 DeliveredPrimaryMeterset
30080037 DS 1 DeliveredSecondaryMeterset
3008003A DS 1 SpecifiedTreatmentTime
3008003B DS 1 DeliveredTreatmentTime
30080040 SQ 1 ControlPointDeliverySequence
30080041 SQ 1 IonControlPointDeliverySequence
30080042 DS 1 SpecifiedMeterset
30080044 DS 1 DeliveredMeterset
30080045 FL 1 MetersetRateSet
30080046 FL 1 MetersetRateDelivered
30080047 FL 1-n ScanSpotMetersetsDelivered
30080048 DS 1 DoseRateDelivered
30080050 SQ 1 TreatmentSummaryCalculatedDoseReferenceSequence
30080052 DS 1 CumulativeDoseToDoseReference
30080054 DA 1 FirstTreatmentDate
30080056 DA 1 MostRecentTreatmentDate
3008005A IS 1 NumberOfFractionsDelivered
30080060 SQ 1 OverrideSequence
30080061 AT 1 ParameterSequencePointer
30080062 AT 1 OverrideParameterPointer
30080063 IS 1 ParameterItemIndex
30080064 IS 1 MeasuredDoseReferenceNumber
30080065 AT 1 ParameterPointer
30080066 ST 1 OverrideReason
30080067 US 1 ParameterValueNumber
30080068 SQ 1 CorrectedParameterSequence
3008006A FL 1 CorrectionValue
30080070 SQ 1 CalculatedDoseReferenceSequence
30080072 IS 1 CalculatedDoseReferenceNumber
30080074 ST 1 CalculatedDoseReferenceDescription
30080076 DS 1 CalculatedDoseReferenceDoseValue
30080078 DS 1 StartMeterset
3008007A DS 1 EndMeterset
30080080 SQ 1 ReferencedMeasuredDoseReferenceSequence
30080082 IS 1 ReferencedMeasuredDoseReferenceNumber
30080090 SQ 1 ReferencedCalculatedDoseReferenceSequence
30080092 IS 1 ReferencedCalculatedDoseReferenceNumber
300800A0 SQ 1 BeamLimitingDeviceLeafPairsSequence
300800B0 SQ 1 RecordedWedgeSequence
300800C0 SQ 1 RecordedCompensatorSequence
300800D0 SQ 1 RecordedBlockSequence
300800D1 SQ 1 RecordedBlockSlabSequence
300800E0 SQ 1 TreatmentSummaryMeasuredDoseReferenceSequence
300800F0 SQ 1 RecordedSnoutSequence
300800F2 SQ 1 RecordedRangeShifterSequence
300800F4 SQ 1 RecordedLateralSpreadingDeviceSequence
300800F6 SQ 1 RecordedRangeModulatorSequence
30080100 SQ 1 RecordedSourceSequence
30080105 LO 1 SourceSerialNumber
30080110 SQ 1 TreatmentSessionApplicationSetupSequence
30080116 CS 1 ApplicationSetupCheck
30080120 SQ 1 RecordedBrachyAccessoryDeviceSequence
30080122 IS 1 ReferencedBrachyAccessoryDeviceNumber
30080130 SQ 1 RecordedChannelSequence
30080132 DS 1 SpecifiedChannelTotalTime
30080134 DS 1 DeliveredChannelTotalTime
30080136 IS 1 SpecifiedNumberOfPulses
30080138 IS 1 DeliveredNumberOfPulses
3008013A DS 1 SpecifiedPulseRepetitionInterval
3008013C DS 1 DeliveredPulseRepetitionInterval
30080140 SQ 1 RecordedSourceApplicatorSequence
30080142 IS 1 ReferencedSourceApplicatorNumber
30080150 SQ 1 RecordedChannelShieldSequence
30080152 IS 1 ReferencedChannelShieldNumber
30080160 SQ 1 BrachyControlPointDeliveredSequence
30080162 DA 1 SafePositionExitDate
30080164 TM 1 SafePositionExitTime
30080166 DA 1 SafePositionReturnDate
30080168 TM 1 SafePositionReturnTime
30080171 SQ 1 PulseSpecificBrachyControlPointDeliveredSequence
30080172 US 1 PulseNumber
30080173 SQ 1 BrachyPulseControlPointDeliveredSequence
30080200 CS 1 CurrentTreatmentStatus
30080202 ST 1 TreatmentStatusComment
30080220 SQ 1 FractionGroupSummarySequence
30080223 IS 1 ReferencedFractionNumber
30080224 CS 1 FractionGroupType
30080230 CS 1 BeamStopperPosition
30080240 SQ 1 FractionStatusSummarySequence
30080250 DA 1 TreatmentDate
30080251 TM 1 TreatmentTime
300A0002 SH 1 RTPlanLabel
300A0003 LO 1 RTPlanName
300A0004 ST 1 RTPlanDescription
300A0006 DA 1 RTPlanDate
300A0007 TM 1 RTPlanTime
300A0009 LO 1-n TreatmentProtocols
300A000A CS 1 PlanIntent
300A000B LO 1-n TreatmentSites
300A000C CS 1 RTPlanGeometry
300A000E ST 1 PrescriptionDescription
300A0010 SQ 1 DoseReferenceSequence
300A0012 IS 1 DoseReferenceNumber
300A0013 UI 1 DoseReferenceUID
300A0014 CS 1 DoseReferenceStructureType
300A0015 CS 1 NominalBeamEnergyUnit
300A0016 LO 1 DoseReferenceDescription
300A0018 DS 3 DoseReferencePointCoordinates
300A001A DS 1 NominalPriorDose
300A0020 CS 1 DoseReferenceType
300A0021 DS 1 ConstraintWeight
300A0022 DS 1 DeliveryWarningDose
300A0023 DS 1 DeliveryMaximumDose
300A0025 DS 1 TargetMinimumDose
300A0026 DS 1 TargetPrescriptionDose
300A0027 DS 1 TargetMaximumDose
300A0028 DS 1 TargetUnderdoseVolumeFraction
300A002A DS 1 OrganAtRiskFullVolumeDose
300A002B DS 1 OrganAtRiskLimitDose
300A002C DS 1 OrganAtRiskMaximumDose
300A002D DS 1 OrganAtRiskOverdoseVolumeFraction
300A0040 SQ 1 ToleranceTableSequence
300A0042 IS 1 ToleranceTableNumber
300A0043 SH 1 ToleranceTableLabel
300A0044 DS 1 GantryAngleTolerance
300A0046 DS 1 BeamLimitingDeviceAngleTolerance
300A0048 SQ 1 BeamLimitingDeviceToleranceSequence
300A004A DS 1 BeamLimitingDevicePositionTolerance
300A004B FL 1 SnoutPositionTolerance
300A004C DS 1 PatientSupportAngleTolerance
300A004E DS 1 TableTopEccentricAngleTolerance
300A004F FL 1 TableTopPitchAngleTolerance
300A0050 FL 1 TableTopRollAngleTolerance
300A0051 DS 1 TableTopVerticalPositionTolerance
300A0052 DS 1 TableTopLongitudinalPositionTolerance
300A0053 DS 1 TableTopLateralPositionTolerance
300A0055 CS 1 RTPlanRelationship
300A0070 SQ 1 FractionGroupSequence
300A0071 IS 1 FractionGroupNumber
300A0072 LO 1 FractionGroupDescription
300A0078 IS 1 NumberOfFractionsPlanned
300A0079 IS 1 NumberOfFractionPatternDigitsPerDay
300A007A IS 1 RepeatFractionCycleLength
300A007B LT 1 FractionPattern
300A0080 IS 1 NumberOfBeams
300A0082 DS 3 BeamDoseSpecificationPoint
300A0083 UI 1 ReferencedDoseReferenceUID
300A0084 DS 1 BeamDose
300A0086 DS 1 BeamMeterset
300A0088 FL 1 BeamDosePointDepth
300A0089 FL 1 BeamDosePointEquivalentDepth
300A008A FL 1 BeamDosePointSSD
300A008B CS 1 BeamDoseMeaning
300A008C SQ 1 BeamDoseVerificationControlPointSequence
300A008D FL 1 AverageBeamDosePointDepth
300A008E FL 1 AverageBeamDosePointEquivalentDepth
300A008F FL 1 AverageBeamDosePointSSD
300A0090 CS 1 BeamDoseType
300A0091 DS 1 AlternateBeamDose
300A0092 CS 1 AlternateBeamDoseType
300A0093 CS 1 DepthValueAveragingFlag
300A0094 DS 1 BeamDosePointSourceToExternalContourDistance
300A00A0 IS 1 NumberOfBrachyApplicationSetups
300A00A2 DS 3 BrachyApplicationSetupDoseSpecificationPoint
300A00A4 DS 1 BrachyApplicationSetupDose
300A00B0 SQ 1 BeamSequence
300A00B2 SH 1 TreatmentMachineName
300A00B3 CS 1 PrimaryDosimeterUnit
300A00B4 DS 1 SourceAxisDistance
300A00B6 SQ 1 BeamLimitingDeviceSequence
300A00B8 CS 1 RTBeamLimitingDeviceType
300A00BA DS 1 SourceToBeamLimitingDeviceDistance
300A00BB FL 1 IsocenterToBeamLimitingDeviceDistance
300A00BC IS 1 NumberOfLeafJawPairs
300A00BE DS 3-n LeafPositionBoundaries
300A00C0 IS 1 BeamNumber
300A00C2 LO 1 BeamName
300A00C3 ST 1 BeamDescription
300A00C4 CS 1 BeamType
300A00C5 FD 1 BeamDeliveryDurationLimit
300A00C6 CS 1 RadiationType
300A00C7 CS 1 HighDoseTechniqueType
300A00C8 IS 1 ReferenceImageNumber
300A00CA SQ 1 PlannedVerificationImageSequence
300A00CC LO 1-n ImagingDeviceSpecificAcquisitionParameters
300A00CE CS 1 TreatmentDeliveryType
300A00D0 IS 1 NumberOfWedges
300A00D1 SQ 1 WedgeSequence
300A00D2 IS 1 WedgeNumber
300A00D3 CS 1 WedgeType
300A00D4 SH 1 WedgeID
300A00D5 IS 1 WedgeAngle
300A00D6 DS 1 WedgeFactor
300A00D7 FL 1 TotalWedgeTrayWaterEquivalentThickness
300A00D8 DS 1 WedgeOrientation
300A00D9 FL 1 IsocenterToWedgeTrayDistance
300A00DA DS 1 SourceToWedgeTrayDistance
300A00DB FL 1 WedgeThinEdgePosition
300A00DC SH 1 BolusID
300A00DD ST 1 BolusDescription
300A00DE DS 1 EffectiveWedgeAngle
300A00E0 IS 1 NumberOfCompensators
300A00E1 SH 1 MaterialID
300A00E2 DS 1 TotalCompensatorTrayFactor
300A00E3 SQ 1 CompensatorSequence
300A00E4 IS 1 CompensatorNumber
300A00E5 SH 1 CompensatorID
300A00E6 DS 1 SourceToCompensatorTrayDistance
300A00E7 IS 1 CompensatorRows
300A00E8 IS 1 CompensatorColumns
300A00E9 DS 2 CompensatorPixelSpacing
300A00EA DS 2 CompensatorPosition
300A00EB DS 1-n CompensatorTransmissionData
300A00EC DS 1-n CompensatorThicknessData
300A00ED IS 1 NumberOfBoli
300A00EE CS 1 CompensatorType
300A00EF SH 1 CompensatorTrayID
300A00F0 IS 1 NumberOfBlocks
300A00F2 DS 1 TotalBlockTrayFactor
300A00F3 FL 1 TotalBlockTrayWaterEquivalentThickness
300A00F4 SQ 1 BlockSequence
300A00F5 SH 1 BlockTrayID
300A00F6 DS 1 SourceToBlockTrayDistance
300A00F7 FL 1 IsocenterToBlockTrayDistance
300A00F8 CS 1 BlockType
300A00F9 LO 1 AccessoryCode
300A00FA CS 1 BlockDivergence
300A00FB CS 1 BlockMountingPosition
300A00FC IS 1 BlockNumber
300A00FE LO 1 BlockName
300A0100 DS 1 BlockThickness
300A0102 DS 1 BlockTransmission
300A0104 IS 1 BlockNumberOfPoints
300A0106 DS 2-2n BlockData
300A0107 SQ 1 ApplicatorSequence
300A0108 SH 1 ApplicatorID
300A0109 CS 1 ApplicatorType
300A010A LO 1 ApplicatorDescription
300A010C DS 1 CumulativeDoseReferenceCoefficient
300A010E DS 1 FinalCumulativeMetersetWeight
300A0110 IS 1 NumberOfControlPoints
300A0111 SQ 1 ControlPointSequence
300A0112 IS 1 ControlPointIndex
300A0114 DS 1 NominalBeamEnergy
300A0115 DS 1 DoseRateSet
300A0116 SQ 1 WedgePositionSequence
300A0118 CS 1 WedgePosition
300A011A SQ 1 BeamLimitingDevicePositionSequence
300A011C DS 2-2n LeafJawPositions
300A011E DS 1 GantryAngle
300A011F CS 1 GantryRotationDirection
300A0120 DS 1 BeamLimitingDeviceAngle
300A0121 CS 1 BeamLimitingDeviceRotationDirection
300A0122 DS 1 PatientSupportAngle
300A0123 CS 1 PatientSupportRotationDirection
300A0124 DS 1 TableTopEccentricAxisDistance
300A0125 DS 1 TableTopEccentricAngle
300A0126 CS 1 TableTopEccentricRotationDirection
300A0128 DS 1 TableTopVerticalPosition
300A0129 DS 1 TableTopLongitudinalPosition
300A012A DS 1 TableTopLateralPosition
300A012C DS 3 IsocenterPosition
300A012E DS 3 SurfaceEntryPoint
300A0130 DS 1 SourceToSurfaceDistance
300A0131 FL 1 AverageBeamDosePointSourceToExternalContourDistance
300A0132 FL 1 SourceToExternalContourDistance
300A0133 FL 3 ExternalContourEntryPoint
300A0134 DS 1 CumulativeMetersetWeight
300A0140 FL 1 TableTopPitchAngle
300A0142 CS 1 TableTopPitchRotationDirection
300A0144 FL 1 TableTopRollAngle
300A0146 CS 1 TableTopRollRotationDirection
300A0148 FL 1 HeadFixationAngle
300A014A FL 1 GantryPitchAngle
300A014C CS 1 GantryPitchRotationDirection
300A014E FL 1 GantryPitchAngleTolerance
300A0150 CS 1 FixationEye
300A0151 DS 1 ChairHeadFramePosition
300A0152 DS 1 HeadFixationAngleTolerance
300A0153 DS 1 ChairHeadFramePositionTolerance
300A0154 DS 1 FixationLightAzimuthalAngleTolerance
300A0155 DS 1 FixationLightPolarAngleTolerance
300A0180 SQ 1 PatientSetupSequence
300A0182 IS 1 PatientSetupNumber
300A0183 LO 1 PatientSetupLabel
300A0184 LO 1 PatientAdditionalPosition
300A0190 SQ 1 FixationDeviceSequence
300A0192 CS 1 FixationDeviceType
300A0194 SH 1 FixationDeviceLabel
300A0196 ST 1 FixationDeviceDescription
300A0198 SH 1 FixationDevicePosition
300A0199 FL 1 FixationDevicePitchAngle
300A019A FL 1 FixationDeviceRollAngle
300A01A0 SQ 1 ShieldingDeviceSequence
300A01A2 CS 1 ShieldingDeviceType
300A01A4 SH 1 ShieldingDeviceLabel
300A01A6 ST 1 ShieldingDeviceDescription
300A01A8 SH 1 ShieldingDevicePosition
300A01B0 CS 1 SetupTechnique
300A01B2 ST 1 SetupTechniqueDescription
300A01B4 SQ 1 SetupDeviceSequence
300A01B6 CS 1 SetupDeviceType
300A01B8 SH 1 SetupDeviceLabel
300A01BA ST 1 SetupDeviceDescription
300A01BC DS 1 SetupDeviceParameter
300A01D0 ST 1 SetupReferenceDescription
300A01D2 DS 1 TableTopVerticalSetupDisplacement
300A01D4 DS 1 TableTopLongitudinalSetupDisplacement
300A01D6 DS 1 TableTopLateralSetupDisplacement
300A0200 CS 1 BrachyTreatmentTechnique
300A0202 CS 1 BrachyTreatmentType
300A0206 SQ 1 TreatmentMachineSequence
300A0210 SQ 1 SourceSequence
300A0212 IS 1 SourceNumber
300A0214 CS 1 SourceType
300A0216 LO 1 SourceManufacturer
300A0218 DS 1 ActiveSourceDiameter
300A021A DS 1 ActiveSourceLength
300A021B SH 1 SourceModelID
300A021C LO 1 SourceDescription
300A0222 DS 1 SourceEncapsulationNominalThickness
300A0224 DS 1 SourceEncapsulationNominalTransmission
300A0226 LO 1 SourceIsotopeName
300A0228 DS 1 SourceIsotopeHalfLife
300A0229 CS 1 SourceStrengthUnits
300A022A DS 1 ReferenceAirKermaRate
300A022B DS 1 SourceStrength
300A022C DA 1 SourceStrengthReferenceDate
300A022E TM 1 SourceStrengthReferenceTime
300A0230 SQ 1 ApplicationSetupSequence
300A0232 CS 1 ApplicationSetupType
300A0234 IS 1 ApplicationSetupNumber
300A0236 LO 1 ApplicationSetupName
300A0238 LO 1 ApplicationSetupManufacturer
300A0240 IS 1 TemplateNumber
300A0242 SH 1 TemplateType
300A0244 LO 1 TemplateName
300A0250 DS 1 TotalReferenceAirKerma
300A0260 SQ 1 BrachyAccessoryDeviceSequence
300A0262 IS 1 BrachyAccessoryDeviceNumber
300A0263 SH 1 BrachyAccessoryDeviceID
300A0264 CS 1 BrachyAccessoryDeviceType
300A0266 LO 1 BrachyAccessoryDeviceName
300A026A DS 1 BrachyAccessoryDeviceNominalThickness
300A026C DS 1 BrachyAccessoryDeviceNominalTransmission
300A0271 DS 1 ChannelEffectiveLength
300A0272 DS 1 ChannelInnerLength
300A0273 SH 1 AfterloaderChannelID
300A0274 DS 1 SourceApplicatorTipLength
300A0280 SQ 1 ChannelSequence
300A0282 IS 1 ChannelNumber
300A0284 DS 1 ChannelLength
300A0286 DS 1 ChannelTotalTime
300A0288 CS 1 SourceMovementType
300A028A IS 1 NumberOfPulses
300A028C DS 1 PulseRepetitionInterval
300A0290 IS 1 SourceApplicatorNumber
300A0291 SH 1 SourceApplicatorID
300A0292 CS 1 SourceApplicatorType
300A0294 LO 1 SourceApplicatorName
300A0296 DS 1 SourceApplicatorLength
300A0298 LO 1 SourceApplicatorManufacturer
300A029C DS 1 SourceApplicatorWallNominalThickness
300A029E DS 1 SourceApplicatorWallNominalTransmission
300A02A0 DS 1 SourceApplicatorStepSize
300A02A1 IS 1 ApplicatorShapeReferencedROINumber
300A02A2 IS 1 TransferTubeNumber
300A02A4 DS 1 TransferTubeLength
300A02B0 SQ 1 ChannelShieldSequence
300A02B2 IS 1 ChannelShieldNumber
300A02B3 SH 1 ChannelShieldID
300A02B4 LO 1 ChannelShieldName
300A02B8 DS 1 ChannelShieldNominalThickness
300A02BA DS 1 ChannelShieldNominalTransmission
300A02C8 DS 1 FinalCumulativeTimeWeight
300A02D0 SQ 1 BrachyControlPointSequence
300A02D2 DS 1 ControlPointRelativePosition
300A02D4 DS 3 ControlPoint3DPosition
300A02D6 DS 1 CumulativeTimeWeight
300A02E0 CS 1 CompensatorDivergence
300A02E1 CS 1 CompensatorMountingPosition
300A02E2 DS 1-n SourceToCompensatorDistance
300A02E3 FL 1 TotalCompensatorTrayWaterEquivalentThickness
300A02E4 FL 1 IsocenterToCompensatorTrayDistance
300A02E5 FL 1 CompensatorColumnOffset
300A02E6 FL 1-n IsocenterToCompensatorDistances
300A02E7 FL 1 CompensatorRelativeStoppingPowerRatio
300A02E8 FL 1 CompensatorMillingToolDiameter
300A02EA SQ 1 IonRangeCompensatorSequence
300A02EB LT 1 CompensatorDescription
300A0302 IS 1 RadiationMassNumber
300A0304 IS 1 RadiationAtomicNumber
300A0306 SS 1 RadiationChargeState
300A0308 CS 1 ScanMode
300A0309 CS 1 ModulatedScanModeType
300A030A FL 2 VirtualSourceAxisDistances
300A030C SQ 1 SnoutSequence
300A030D FL 1 SnoutPosition
300A030F SH 1 SnoutID
300A0312 IS 1 NumberOfRangeShifters
300A0314 SQ 1 RangeShifterSequence
300A0316 IS 1 RangeShifterNumber
300A0318 SH 1 RangeShifterID
300A0320 CS 1 RangeShifterType
300A0322 LO 1 RangeShifterDescription
300A0330 IS 1 NumberOfLateralSpreadingDevices
300A0332 SQ 1 LateralSpreadingDeviceSequence
300A0334 IS 1 LateralSpreadingDeviceNumber
300A0336 SH 1 LateralSpreadingDeviceID
300A0338 CS 1 LateralSpreadingDeviceType
300A033A LO 1 LateralSpreadingDeviceDescription
300A033C FL 1 LateralSpreadingDeviceWaterEquivalentThickness
300A0340 IS 1 NumberOfRangeModulators
300A0342 SQ 1 RangeModulatorSequence
300A0344 IS 1 RangeModulatorNumber
300A0346 SH 1 RangeModulatorID
300A0348 CS 1 RangeModulatorType
300A034A LO 1 RangeModulatorDescription
300A034C SH 1 BeamCurrentModulationID
300A0350 CS 1 PatientSupportType
300A0352 SH 1 PatientSupportID
300A0354 LO 1 PatientSupportAccessoryCode
300A0355 LO 1 TrayAccessoryCode
300A0356 FL 1 FixationLightAzimuthalAngle
300A0358 FL 1 FixationLightPolarAngle
300A035A FL 1 MetersetRate
300A0360 SQ 1 RangeShifterSettingsSequence
300A0362 LO 1 RangeShifterSetting
300A0364 FL 1 IsocenterToRangeShifterDistance
300A0366 FL 1 RangeShifterWaterEquivalentThickness
300A0370 SQ 1 LateralSpreadingDeviceSettingsSequence
300A0372 LO 1 LateralSpreadingDeviceSetting
300A0374 FL 1 IsocenterToLateralSpreadingDeviceDistance
300A0380 SQ 1 RangeModulatorSettingsSequence
300A0382 FL 1 RangeModulatorGatingStartValue
300A0384 FL 1 RangeModulatorGatingStopValue
300A0386 FL 1 RangeModulatorGatingStartWaterEquivalentThickness
300A0388 FL 1 RangeModulatorGatingStopWaterEquivalentThickness
300A038A FL 1 IsocenterToRangeModulatorDistance
300A038F FL 1-n ScanSpotTimeOffset
300A0390 SH 1 ScanSpotTuneID
300A0391 IS 1-n ScanSpotPrescribedIndices
300A0392 IS 1 NumberOfScanSpotPositions
300A0393 CS 1 ScanSpotReordered
300A0394 FL 1-n ScanSpotPositionMap
300A0395 CS 1 ScanSpotReorderingAllowed
300A0396 FL 1-n ScanSpotMetersetWeights
300A0398 FL 2 ScanningSpotSize
300A0399 FL 2-2n ScanSpotSizesDelivered
300A039A IS 1 NumberOfPaintings
300A03A0 SQ 1 IonToleranceTableSequence
300A03A2 SQ 1 IonBeamSequence
300A03A4 SQ 1 IonBeamLimitingDeviceSequence
300A03A6 SQ 1 IonBlockSequence
300A03A8 SQ 1 IonControlPointSequence
300A03AA SQ 1 IonWedgeSequence
300A03AC SQ 1 IonWedgePositionSequence
300A0401 SQ 1 ReferencedSetupImageSequence
300A0402 ST 1 SetupImageComment
300A0410 SQ 1 MotionSynchronizationSequence
300A0412 FL 3 ControlPointOrientation
300A0420 SQ 1 GeneralAccessorySequence
300A0421 SH 1 GeneralAccessoryID
300A0422 ST 1 GeneralAccessoryDescription
300A0423 CS 1 GeneralAccessoryType
300A0424 IS 1 GeneralAccessoryNumber
300A0425 FL 1 SourceToGeneralAccessoryDistance
300A0426 DS 1 IsocenterToGeneralAccessoryDistance
300A0431 SQ 1 ApplicatorGeometrySequence
300A0432 CS 1 ApplicatorApertureShape
300A0433 FL 1 ApplicatorOpening
300A0434 FL 1 ApplicatorOpeningX
300A0435 FL 1 ApplicatorOpeningY
300A0436 FL 1 SourceToApplicatorMountingPositionDistance
300A0440 IS 1 NumberOfBlockSlabItems
300A0441 SQ 1 BlockSlabSequence
300A0442 DS 1 BlockSlabThickness
300A0443 US 1 BlockSlabNumber
300A0450 SQ 1 DeviceMotionControlSequence
300A0451 CS 1 DeviceMotionExecutionMode
300A0452 CS 1 DeviceMotionObservationMode
300A0453 SQ 1 DeviceMotionParameterCodeSequence
300A0501 FL 1 DistalDepthFraction
300A0502 FL 1 DistalDepth
300A0503 FL 2 NominalRangeModulationFractions
300A0504 FL 2 NominalRangeModulatedRegionDepths
300A0505 SQ 1 DepthDoseParametersSequence
300A0506 SQ 1 DeliveredDepthDoseParametersSequence
300A0507 FL 1 DeliveredDistalDepthFraction
300A0508 FL 1 DeliveredDistalDepth
300A0509 FL 2 DeliveredNominalRangeModulationFractions
300A0510 FL 2 DeliveredNominalRangeModulatedRegionDepths
300A0511 CS 1 DeliveredReferenceDoseDefinition
300A0512 CS 1 ReferenceDoseDefinition
300A0600 US 1 RTControlPointIndex
300A0601 US 1 RadiationGenerationModeIndex
300A0602 US 1 ReferencedDefinedDeviceIndex
300A0603 US 1 RadiationDoseIdentificationIndex
300A0604 US 1 NumberOfRTControlPoints
300A0605 US 1 ReferencedRadiationGenerationModeIndex
300A0606 US 1 TreatmentPositionIndex
300A0607 US 1 ReferencedDeviceIndex
300A0608 LO 1 TreatmentPositionGroupLabel
300A0609 UI 1 TreatmentPositionGroupUID
300A060A SQ 1 TreatmentPositionGroupSequence
300A060B US 1 ReferencedTreatmentPositionIndex
300A060C US 1 ReferencedRadiationDoseIdentificationIndex
300A060D FD 1 RTAccessoryHolderWaterEquivalentThickness
300A060E US 1 ReferencedRTAccessoryHolderDeviceIndex
300A060F CS 1 RTAccessoryHolderSlotExistenceFlag
300A0610 SQ 1 RTAccessoryHolderSlotSequence
300A0611 LO 1 RTAccessoryHolderSlotID
300A0612 FD 1 RTAccessoryHolderSlotDistance
300A0613 FD 1 RTAccessorySlotDistance
300A0614 SQ 1 RTAccessoryHolderDefinitionSequence
300A0615 LO 1 RTAccessoryDeviceSlotID
300A0616 SQ 1 RTRadiationSequence
300A0617 SQ 1 RadiationDoseSequence
300A0618 SQ 1 RadiationDoseIdentificationSequence
300A0619 LO 1 RadiationDoseIdentificationLabel
300A061A CS 1 ReferenceDoseType
300A061B CS 1 PrimaryDoseValueIndicator
300A061C SQ 1 DoseValuesSequence
300A061D CS 1-n DoseValuePurpose
300A061E FD 3 ReferenceDosePointCoordinates
300A061F SQ 1 RadiationDoseValuesParametersSequence
300A0620 SQ 1 MetersetToDoseMappingSequence
300A0621 SQ 1 ExpectedInVivoMeasurementValuesSequence
300A0622 US 1 ExpectedInVivoMeasurementValueIndex
300A0623 LO 1 RadiationDoseInVivoMeasurementLabel
300A0624 FD 2 RadiationDoseCentralAxisDisplacement
300A0625 FD 1 RadiationDoseValue
300A0626 FD 1 RadiationDoseSourceToSkinDistance
300A0627 FD 3 RadiationDoseMeasurementPointCoordinates
300A0628 FD 1 RadiationDoseSourceToExternalContourDistance
300A0629 SQ 1 RTToleranceSetSequence
300A062A LO 1 RTToleranceSetLabel
300A062B SQ 1 AttributeToleranceValuesSequence
300A062C FD 1 ToleranceValue
300A062D SQ 1 PatientSupportPositionToleranceSequence
300A062E FD 1 TreatmentTimeLimit
300A062F SQ 1 CArmPhotonElectronControlPointSequence
300A0630 SQ 1 ReferencedRTRadiationSequence
300A0631 SQ 1 ReferencedRTInstanceSequence
300A0632 SQ 1 ReferencedRTPatientSetupSequence
300A0634 FD 1 SourceToPatientSurfaceDistance
300A0635 SQ 1 TreatmentMachineSpecialModeCodeSequence
300A0636 US 1 IntendedNumberOfFractions
300A0637 CS 1 RTRadiationSetIntent
300A0638 CS 1 RTRadiationPhysicalAndGeometricContentDetailFlag
300A0639 CS 1 RTRecordFlag
300A063A SQ 1 TreatmentDeviceIdentificationSequence
300A063B SQ 1 ReferencedRTPhysicianIntentSequence
300A063C FD 1 CumulativeMeterset
300A063D FD 1 DeliveryRate
300A063E SQ 1 DeliveryRateUnitSequence
300A063F SQ 1 TreatmentPositionSequence
300A0640 FD 1 RadiationSourceAxisDistance
300A0641 US 1 NumberOfRTBeamLimitingDevices
300A0642 FD 1 RTBeamLimitingDeviceProximalDistance
300A0643 FD 1 RTBeamLimitingDeviceDistalDistance
300A0644 SQ 1 ParallelRTBeamDelimiterDeviceOrientationLabelCodeSequence
300A0645 FD 1 BeamModifierOrientationAngle
300A0646 SQ 1 FixedRTBeamDelimiterDeviceSequence
300A0647 SQ 1 ParallelRTBeamDelimiterDeviceSequence
300A0648 US 1 NumberOfParallelRTBeamDelimiters
300A0649 FD 2-n ParallelRTBeamDelimiterBoundaries
300A064A FD 2-n ParallelRTBeamDelimiterPositions
300A064B FD 2 RTBeamLimitingDeviceOffset
300A064C SQ 1 RTBeamDelimiterGeometrySequence
300A064D SQ 1 RTBeamLimitingDeviceDefinitionSequence
300A064E CS 1 ParallelRTBeamDelimiterOpeningMode
300A064F CS 1-n ParallelRTBeamDelimiterLeafMountingSide
300A0650 UI 1 PatientSetupUID
300A0651 SQ 1 WedgeDefinitionSequence
300A0652 FD 1 RadiationBeamWedgeAngle
300A0653 FD 1 RadiationBeamWedgeThinEdgeDistance
300A0654 FD 1 RadiationBeamEffectiveWedgeAngle
300A0655 US 1 NumberOfWedgePositions
300A0656 SQ 1 RTBeamLimitingDeviceOpeningSequence
300A0657 US 1 NumberOfRTBeamLimitingDeviceOpenings
300A0658 SQ 1 RadiationDosimeterUnitSequence
300A0659 SQ 1 RTDeviceDistanceReferenceLocationCodeSequence
300A065A SQ 1 RadiationDeviceConfigurationAndCommissioningKeySequence
300A065B SQ 1 PatientSupportPositionParameterSequence
300A065C CS 1 PatientSupportPositionSpecificationMethod
300A065D SQ 1 PatientSupportPositionDeviceParameterSequence
300A065E US 1 DeviceOrderIndex
300A065F US 1 PatientSupportPositionParameterOrderIndex
300A0660 SQ 1 PatientSupportPositionDeviceToleranceSequence
300A0661 US 1 PatientSupportPositionToleranceOrderIndex
300A0662 SQ 1 CompensatorDefinitionSequence
300A0663 CS 1 CompensatorMapOrientation
300A0664 OF 1 CompensatorProximalThicknessMap
300A0665 OF 1 CompensatorDistalThicknessMap
300A0666 FD 1 CompensatorBasePlaneOffset
300A0667 SQ 1 CompensatorShapeFabricationCodeSequence
300A0668 SQ 1 CompensatorShapeSequence
300A0669 FD 1 RadiationBeamCompensatorMillingToolDiameter
300A066A SQ 1 BlockDefinitionSequence
300A066B OF 1 BlockEdgeData
300A066C CS 1 BlockOrientation
300A066D FD 1 RadiationBeamBlockThickness
300A066E FD 1 RadiationBeamBlockSlabThickness
300A066F SQ 1 BlockEdgeDataSequence
300A0670 US 1 NumberOfRTAccessoryHolders
300A0671 SQ 1 GeneralAccessoryDefinitionSequence
300A0672 US 1 NumberOfGeneralAccessories
300A0673 SQ 1 BolusDefinitionSequence
300A0674 US 1 NumberOfBoluses
300A0675 UI 1 EquipmentFrameOfReferenceUID
300A0676 ST 1 EquipmentFrameOfReferenceDescription
300A0677 SQ 1 EquipmentReferencePointCoordinatesSequence
300A0678 SQ 1 EquipmentReferencePointCodeSequence
300A0679 FD 1 RTBeamLimitingDeviceAngle
300A067A FD 1 SourceRollAngle
300A067B SQ 1 RadiationGenerationModeSequence
300A067C SH 1 RadiationGenerationModeLabel
300A067D ST 1 RadiationGenerationModeDescription
300A067E SQ 1 RadiationGenerationModeMachineCodeSequence
300A067F SQ 1 RadiationTypeCodeSequence
300A0680 DS 1 NominalEnergy
300A0681 DS 1 MinimumNominalEnergy
300A0682 DS 1 MaximumNominalEnergy
300A0683 SQ 1 RadiationFluenceModifierCodeSequence
300A0684 SQ 1 EnergyUnitCodeSequence
300A0685 US 1 NumberOfRadiationGenerationModes
300A0686 SQ 1 PatientSupportDevicesSequence
300A0687 US 1 NumberOfPatientSupportDevices
300A0688 FD 1 RTBeamModifierDefinitionDistance
300A0689 SQ 1 BeamAreaLimitSequence
300A068A SQ 1 ReferencedRTPrescriptionSequence
300A0700 UI 1 TreatmentSessionUID
300A0701 CS 1 RTRadiationUsage
300A0702 SQ 1 ReferencedRTRadiationSetSequence
300A0703 SQ 1 ReferencedRTRadiationRecordSequence
300A0704 US 1 RTRadiationSetDeliveryNumber
300A0705 US 1 ClinicalFractionNumber
300A0706 CS 1 RTTreatmentFractionCompletionStatus
300A0707 CS 1 RTRadiationSetUsage
300A0708 CS 1 TreatmentDeliveryContinuationFlag
300A0709 CS 1 TreatmentRecordContentOrigin
300A0714 CS 1 RTTreatmentTerminationStatus
300A0715 SQ 1 RTTreatmentTerminationReasonCodeSequence
300A0716 SQ 1 MachineSpecificTreatmentTerminationCodeSequence
300A0722 SQ 1 RTRadiationSalvageRecordControlPointSequence
300A0723 CS 1 StartingMetersetValueKnownFlag
300A0730 ST 1 TreatmentTerminationDescription
300A0731 SQ 1 TreatmentToleranceViolationSequence
300A0732 CS 1 TreatmentToleranceViolationCategory
300A0733 SQ 1 TreatmentToleranceViolationAttributeSequence
300A0734 ST 1 TreatmentToleranceViolationDescription
300A0735 ST 1 TreatmentToleranceViolationIdentification
300A0736 DT 1 TreatmentToleranceViolationDateTime
300A073A DT 1 RecordedRTControlPointDateTime
300A073B US 1 ReferencedRadiationRTControlPointIndex
300A073E SQ 1 AlternateValueSequence
300A073F SQ 1 ConfirmationSequence
300A0740 SQ 1 InterlockSequence
300A0741 DT 1 InterlockDateTime
300A0742 ST 1 InterlockDescription
300A0743 SQ 1 InterlockOriginatingDeviceSequence
300A0744 SQ 1 InterlockCodeSequence
300A0745 SQ 1 InterlockResolutionCodeSequence
300A0746 SQ 1 InterlockResolutionUserSequence
300A0760 DT 1 OverrideDateTime
300A0761 SQ 1 TreatmentToleranceViolationTypeCodeSequence
300A0762 SQ 1 TreatmentToleranceViolationCauseCodeSequence
300A0772 SQ 1 MeasuredMetersetToDoseMappingSequence
300A0773 US 1 ReferencedExpectedInVivoMeasurementValueIndex
300A0774 SQ 1 DoseMeasurementDeviceCodeSequence
300A0780 SQ 1 AdditionalParameterRecordingInstanceSequence
300A0783 ST 1 InterlockOriginDescription
300A0784 SQ 1 RTPatientPositionScopeSequence
300A0785 UI 1 ReferencedTreatmentPositionGroupUID
300A0786 US 1 RadiationOrderIndex
300A0787 SQ 1 OmittedRadiationSequence
300A0788 SQ 1 ReasonForOmissionCodeSequence
300A0789 SQ 1 RTDeliveryStartPatientPositionSequence
300A078A SQ 1 RTTreatmentPreparationPatientPositionSequence
300A078B SQ 1 ReferencedRTTreatmentPreparationSequence
300A078C SQ 1 ReferencedPatientSetupPhotoSequence
300A078D SQ 1 PatientTreatmentPreparationMethodCodeSequence
300A078E LT 1 PatientTreatmentPreparationProcedureParameterDescription
300A078F SQ 1 PatientTreatmentPreparationDeviceSequence
300A0790 SQ 1 PatientTreatmentPreparationProcedureSequence
300A0791 SQ 1 PatientTreatmentPreparationProcedureCodeSequence
300A0792 LT 1 PatientTreatmentPreparationMethodDescription
300A0793 SQ 1 PatientTreatmentPreparationProcedureParameterSequence
300A0794 LT 1 PatientSetupPhotoDescription
300A0795 US 1 PatientTreatmentPreparationProcedureIndex
300A0796 US 1 ReferencedPatientSetupProcedureIndex
300A0797 SQ 1 RTRadiationTaskSequence
300A0798 SQ 1 RTPatientPositionDisplacementSequence
300A0799 SQ 1 RTPatientPositionSequence
300A079A LO 1 DisplacementReferenceLabel
300A079B FD 16 DisplacementMatrix
300A079C SQ 1 PatientSupportDisplacementSequence
300A079D SQ 1 DisplacementReferenceLocationCodeSequence
300A079E CS 1 RTRadiationSetDeliveryUsage
300C0002 SQ 1 ReferencedRTPlanSequence
300C0004 SQ 1 ReferencedBeamSequence
300C0006 IS 1 ReferencedBeamNumber
300C0007 IS 1 ReferencedReferenceImageNumber
300C0008 DS 1 StartCumulativeMetersetWeight
300C0009 DS 1 EndCumulativeMetersetWeight
300C000A SQ 1 ReferencedBrachyApplicationSetupSequence
300C000C IS 1 ReferencedBrachyApplicationSetupNumber
300C000E IS 1 ReferencedSourceNumber
300C0020 SQ 1 ReferencedFractionGroupSequence
300C0022 IS 1 ReferencedFractionGroupNumber
300C0040 SQ 1 ReferencedVerificationImageSequence
300C0042 SQ 1 ReferencedReferenceImageSequence
300C0050 SQ 1 ReferencedDoseReferenceSequence
300C0051 IS 1 ReferencedDoseReferenceNumber
300C0055 SQ 1 BrachyReferencedDoseReferenceSequence
300C0060 SQ 1 ReferencedStructureSetSequence
300C006A IS 1 ReferencedPatientSetupNumber
300C0080 SQ 1 ReferencedDoseSequence
300C00A0 IS 1 ReferencedToleranceTableNumber
300C00B0 SQ 1 ReferencedBolusSequence
300C00C0 IS 1 ReferencedWedgeNumber
300C00D0 IS 1 ReferencedCompensatorNumber
300C00E0 IS 1 ReferencedBlockNumber
300C00F0 IS 1 ReferencedControlPointIndex
300C00F2 SQ 1 ReferencedControlPointSequence
300C00F4 IS 1 ReferencedStartControlPointIndex
300C00F6 IS 1 ReferencedStopControlPointIndex
300C0100 IS 1 ReferencedRangeShifterNumber
300C0102 IS 1 ReferencedLateralSpreadingDeviceNumber
300C0104 IS 1 ReferencedRangeModulatorNumber
300C0111 SQ 1 OmittedBeamTaskSequence
300C0112 CS 1 ReasonForOmission
300C0113 LO 1 ReasonForOmissionDescription
300C0114 SQ 1 PrescriptionOverviewSequence
300C0115 FL 1 TotalPrescriptionDose
300C0116 SQ 1 PlanOverviewSequence
300C0117 US 1 PlanOverviewIndex
300C0118 US 1 ReferencedPlanOverviewIndex
300C0119 US 1 NumberOfFractionsIncluded
300C0120 SQ 1 DoseCalibrationConditionsSequence
300C0121 FD 1 AbsorbedDoseToMetersetRatio
300C0122 FD 2 DelineatedRadiationFieldSize
300C0123 CS 1 DoseCalibrationConditionsVerifiedFlag
300C0124 FD 1 CalibrationReferencePointDepth
300C0125 SQ 1 GatingBeamHoldTransitionSequence
300C0126 CS 1 BeamHoldTransition
300C0127 DT 1 BeamHoldTransitionDateTime
300C0128 SQ 1 BeamHoldOriginatingDeviceSequence
300E0002 CS 1 ApprovalStatus
300E0004 DA 1 ReviewDate
300E0005 TM 1 ReviewTime
300E0008 PN 1 ReviewerName
30100001 SQ 1 RadiobiologicalDoseEffectSequence
30100002 CS 1 RadiobiologicalDoseEffectFlag
30100003 SQ 1 EffectiveDoseCalculationMethodCategoryCodeSequence
30100004 SQ 1 EffectiveDoseCalculationMethodCodeSequence
30100005 LO 1 EffectiveDoseCalculationMethodDescription
30100006 UI 1 ConceptualVolumeUID
30100007 SQ 1 OriginatingSOPInstanceReferenceSequence
30100008 SQ 1 ConceptualVolumeConstituentSequence
30100009 SQ 1 EquivalentConceptualVolumeInstanceReferenceSequence
3010000A SQ 1 EquivalentConceptualVolumesSequence
3010000B UI 1 ReferencedConceptualVolumeUID
3010000C UT 1 ConceptualVolumeCombinationExpression
3010000D US 1 ConceptualVolumeConstituentIndex
3010000E CS 1 ConceptualVolumeCombinationFlag
3010000F ST 1 ConceptualVolumeCombinationDescription
30100010 CS 1 ConceptualVolumeSegmentationDefinedFlag
30100011 SQ 1 ConceptualVolumeSegmentationReferenceSequence
30100012 SQ 1 ConceptualVolumeConstituentSegmentationReferenceSequence
30100013 UI 1 ConstituentConceptualVolumeUID
30100014 SQ 1 DerivationConceptualVolumeSequence
30100015 UI 1 SourceConceptualVolumeUID
30100016 SQ 1 ConceptualVolumeDerivationAlgorithmSequence
30100017 ST 1 ConceptualVolumeDescription
30100018 SQ 1 SourceConceptualVolumeSequence
30100019 SQ 1 AuthorIdentificationSequence
3010001A LO 1 ManufacturerModelVersion
3010001B UC 1 DeviceAlternateIdentifier
3010001C CS 1 DeviceAlternateIdentifierType
3010001D LT 1 DeviceAlternateIdentifierFormat
3010001E LO 1 SegmentationCreationTemplateLabel
3010001F UI 1 SegmentationTemplateUID
30100020 US 1 ReferencedSegmentReferenceIndex
30100021 SQ 1 SegmentReferenceSequence
30100022 US 1 SegmentReferenceIndex
30100023 SQ 1 DirectSegmentReferenceSequence
30100024 SQ 1 CombinationSegmentReferenceSequence
30100025 SQ 1 ConceptualVolumeSequence
30100026 SQ 1 SegmentedRTAccessoryDeviceSequence
30100027 SQ 1 SegmentCharacteristicsSequence
30100028 SQ 1 RelatedSegmentCharacteristicsSequence
30100029 US 1 SegmentCharacteristicsPrecedence
3010002A SQ 1 RTSegmentAnnotationSequence
3010002B SQ 1 SegmentAnnotationCategoryCodeSequence
3010002C SQ 1 SegmentAnnotationTypeCodeSequence
3010002D LO 1 DeviceLabel
3010002E SQ 1 DeviceTypeCodeSequence
3010002F SQ 1 SegmentAnnotationTypeModifierCodeSequence
30100030 SQ 1 PatientEquipmentRelationshipCodeSequence
30100031 UI 1 ReferencedFiducialsUID
30100032 SQ 1 PatientTreatmentOrientationSequence
30100033 SH 1 UserContentLabel
30100034 LO 1 UserContentLongLabel
30100035 SH 1 EntityLabel
30100036 LO 1 EntityName
30100037 ST 1 EntityDescription
30100038 LO 1 EntityLongLabel
30100039 US 1 DeviceIndex
3010003A US 1 RTTreatmentPhaseIndex
3010003B UI 1 RTTreatmentPhaseUID
3010003C US 1 RTPrescriptionIndex
3010003D US 1 RTSegmentAnnotationIndex
3010003E US 1 BasisRTTreatmentPhaseIndex
3010003F US 1 RelatedRTTreatmentPhaseIndex
30100040 US 1 ReferencedRTTreatmentPhaseIndex
30100041 US 1 ReferencedRTPrescriptionIndex
30100042 US 1 ReferencedParentRTPrescriptionIndex
30100043 ST 1 ManufacturerDeviceIdentifier
30100044 SQ 1 InstanceLevelReferencedPerformedProcedureStepSequence
30100045 CS 1 RTTreatmentPhaseIntentPresenceFlag
30100046 CS 1 RadiotherapyTreatmentType
30100047 CS 1-n TeletherapyRadiationType
30100048 CS 1-n BrachytherapySourceType
30100049 SQ 1 ReferencedRTTreatmentPhaseSequence
3010004A SQ 1 ReferencedDirectSegmentInstanceSequence
3010004B SQ 1 IntendedRTTreatmentPhaseSequence
3010004C DA 1 IntendedPhaseStartDate
3010004D DA 1 IntendedPhaseEndDate
3010004E SQ 1 RTTreatmentPhaseIntervalSequence
3010004F CS 1 TemporalRelationshipIntervalAnchor
30100050 FD 1 MinimumNumberOfIntervalDays
30100051 FD 1 MaximumNumberOfIntervalDays
30100052 UI 1-n PertinentSOPClassesInStudy
30100053 UI 1-n PertinentSOPClassesInSeries
30100054 LO 1 RTPrescriptionLabel
30100055 SQ 1 RTPhysicianIntentPredecessorSequence
30100056 LO 1 RTTreatmentApproachLabel
30100057 SQ 1 RTPhysicianIntentSequence
30100058 US 1 RTPhysicianIntentIndex
30100059 CS 1 RTTreatmentIntentType
3010005A UT 1 RTPhysicianIntentNarrative
3010005B SQ 1 RTProtocolCodeSequence
3010005C ST 1 ReasonForSuperseding
3010005D SQ 1 RTDiagnosisCodeSequence
3010005E US 1 ReferencedRTPhysicianIntentIndex
3010005F SQ 1 RTPhysicianIntentInputInstanceSequence
30100060 SQ 1 RTAnatomicPrescriptionSequence
30100061 UT 1 PriorTreatmentDoseDescription
30100062 SQ 1 PriorTreatmentReferenceSequence
30100063 CS 1 DosimetricObjectiveEvaluationScope
30100064 SQ 1 TherapeuticRoleCategoryCodeSequence
30100065 SQ 1 TherapeuticRoleTypeCodeSequence
30100066 US 1 ConceptualVolumeOptimizationPrecedence
30100067 SQ 1 ConceptualVolumeCategoryCodeSequence
30100068 CS 1 ConceptualVolumeBlockingConstraint
30100069 SQ 1 ConceptualVolumeTypeCodeSequence
3010006A SQ 1 ConceptualVolumeTypeModifierCodeSequence
3010006B SQ 1 RTPrescriptionSequence
3010006C SQ 1 DosimetricObjectiveSequence
3010006D SQ 1 DosimetricObjectiveTypeCodeSequence
3010006E UI 1 DosimetricObjectiveUID
3010006F UI 1 ReferencedDosimetricObjectiveUID
30100070 SQ 1 DosimetricObjectiveParameterSequence
30100071 SQ 1 ReferencedDosimetricObjectivesSequence
30100073 CS 1 AbsoluteDosimetricObjectiveFlag
30100074 FD 1 DosimetricObjectiveWeight
30100075 CS 1 DosimetricObjectivePurpose
30100076 SQ 1 PlanningInputInformationSequence
30100077 LO 1 TreatmentSite
30100078 SQ 1 TreatmentSiteCodeSequence
30100079 SQ 1 FractionPatternSequence
3010007A UT 1 TreatmentTechniqueNotes
3010007B UT 1 PrescriptionNotes
3010007C IS 1 NumberOfIntervalFractions
3010007D US 1 NumberOfFractions
3010007E US 1 IntendedDeliveryDuration
3010007F UT 1 FractionationNotes
30100080 SQ 1 RTTreatmentTechniqueCodeSequence
30100081 SQ 1 PrescriptionNotesSequence
30100082 SQ 1 FractionBasedRelationshipSequence
30100083 CS 1 FractionBasedRelationshipIntervalAnchor
30100084 FD 1 MinimumHoursBetweenFractions
30100085 TM 1-n IntendedFractionStartTime
30100086 LT 1 IntendedStartDayOfWeek
30100087 SQ 1 WeekdayFractionPatternSequence
30100088 SQ 1 DeliveryTimeStructureCodeSequence
30100089 SQ 1 TreatmentSiteModifierCodeSequence
30100090 CS 1 RoboticBaseLocationIndicator
30100091 SQ 1 RoboticPathNodeSetCodeSequence
30100092 UL 1 RoboticNodeIdentifier
30100093 FD 3 RTTreatmentSourceCoordinates
30100094 FD 1 RadiationSourceCoordinateSystemYawAngle
30100095 FD 1 RadiationSourceCoordinateSystemRollAngle
30100096 FD 1 RadiationSourceCoordinateSystemPitchAngle
30100097 SQ 1 RoboticPathControlPointSequence
30100098 SQ 1 TomotherapeuticControlPointSequence
30100099 FD 1-n TomotherapeuticLeafOpenDurations
3010009A FD 1-n TomotherapeuticLeafInitialClosedDurations
40000010 LT 1 Arbitrary
40004000 LT 1 TextComments
40080040 SH 1 ResultsID
40080042 LO 1 ResultsIDIssuer
40080050 SQ 1 ReferencedInterpretationSequence
400800FF CS 1 ReportProductionStatusTrial
40080100 DA 1 InterpretationRecordedDate
40080101 TM 1 InterpretationRecordedTime
40080102 PN 1 InterpretationRecorder
40080103 LO 1 ReferenceToRecordedSound
40080108 DA 1 InterpretationTranscriptionDate
40080109 TM 1 InterpretationTranscriptionTime
4008010A PN 1 InterpretationTranscriber
4008010B ST 1 InterpretationText
4008010C PN 1 InterpretationAuthor
40080111 SQ 1 InterpretationApproverSequence
40080112 DA 1 InterpretationApprovalDate
40080113 TM 1 InterpretationApprovalTime
40080114 PN 1 PhysicianApprovingInterpretation
40080115 LT 1 InterpretationDiagnosisDescription
40080117 SQ 1 InterpretationDiagnosisCodeSequence
40080118 SQ 1 ResultsDistributionListSequence
40080119 PN 1 DistributionName
4008011A LO 1 DistributionAddress
40080200 SH 1 InterpretationID
40080202 LO 1 InterpretationIDIssuer
40080210 CS 1 InterpretationTypeID
40080212 CS 1 InterpretationStatusID
40080300 ST 1 Impressions
40084000 ST 1 ResultsComments
40100001 CS 1 LowEnergyDetectors
40100002 CS 1 HighEnergyDetectors
40100004 SQ 1 DetectorGeometrySequence
40101001 SQ 1 ThreatROIVoxelSequence
40101004 FL 3 ThreatROIBase
40101005 FL 3 ThreatROIExtents
40101006 OB 1 ThreatROIBitmap
40101007 SH 1 RouteSegmentID
40101008 CS 1 GantryType
40101009 CS 1 OOIOwnerType
4010100A SQ 1 RouteSegmentSequence
40101010 US 1 PotentialThreatObjectID
40101011 SQ 1 ThreatSequence
40101012 CS 1 ThreatCategory
40101013 LT 1 ThreatCategoryDescription
40101014 CS 1 ATDAbilityAssessment
40101015 CS 1 ATDAssessmentFlag
40101016 FL 1 ATDAssessmentProbability
40101017 FL 1 Mass
40101018 FL 1 Density
40101019 FL 1 ZEffective
4010101A SH 1 BoardingPassID
4010101B FL 3 CenterOfMass
4010101C FL 3 CenterOfPTO
4010101D FL 6-n BoundingPolygon
4010101E SH 1 RouteSegmentStartLocationID
4010101F SH 1 RouteSegmentEndLocationID
40101020 CS 1 RouteSegmentLocationIDType
40101021 CS 1-n AbortReason
40101023 FL 1 VolumeOfPTO
40101024 CS 1 AbortFlag
40101025 DT 1 RouteSegmentStartTime
40101026 DT 1 RouteSegmentEndTime
40101027 CS 1 TDRType
40101028 CS 1 InternationalRouteSegment
40101029 LO 1-n ThreatDetectionAlgorithmAndVersion
4010102A SH 1 AssignedLocation
4010102B DT 1 AlarmDecisionTime
40101031 CS 1 AlarmDecision
40101033 US 1 NumberOfTotalObjects
40101034 US 1 NumberOfAlarmObjects
40101037 SQ 1 PTORepresentationSequence
40101038 SQ 1 ATDAssessmentSequence
40101039 CS 1 TIPType
4010103A CS 1 DICOSVersion
40101041 DT 1 OOIOwnerCreationTime
40101042 CS 1 OOIType
40101043 FL 3 OOISize
40101044 CS 1 AcquisitionStatus
40101045 SQ 1 BasisMaterialsCodeSequence
40101046 CS 1 PhantomType
40101047 SQ 1 OOIOwnerSequence
40101048 CS 1 ScanType
40101051 LO 1 ItineraryID
40101052 SH 1 ItineraryIDType
40101053 LO 1 ItineraryIDAssigningAuthority
40101054 SH 1 RouteID
40101055 SH 1 RouteIDAssigningAuthority
40101056 CS 1 InboundArrivalType
40101058 SH 1 CarrierID
40101059 CS 1 CarrierIDAssigningAuthority
40101060 FL 3 SourceOrientation
40101061 FL 3 SourcePosition
40101062 FL 1 BeltHeight
40101064 SQ 1 AlgorithmRoutingCodeSequence
40101067 CS 1 TransportClassification
40101068 LT 1 OOITypeDescriptor
40101069 FL 1 TotalProcessingTime
4010106C OB 1 DetectorCalibrationData
4010106D CS 1 AdditionalScreeningPerformed
4010106E CS 1 AdditionalInspectionSelectionCriteria
4010106F SQ 1 AdditionalInspectionMethodSequence
40101070 CS 1 AITDeviceType
40101071 SQ 1 QRMeasurementsSequence
40101072 SQ 1 TargetMaterialSequence
40101073 FD 1 SNRThreshold
40101075 DS 1 ImageScaleRepresentation
40101076 SQ 1 ReferencedPTOSequence
40101077 SQ 1 ReferencedTDRInstanceSequence
40101078 ST 1 PTOLocationDescription
40101079 SQ 1 AnomalyLocatorIndicatorSequence
4010107A FL 3 AnomalyLocatorIndicator
4010107B SQ 1 PTORegionSequence
4010107C CS 1 InspectionSelectionCriteria
4010107D SQ 1 SecondaryInspectionMethodSequence
4010107E DS 6 PRCSToRCSOrientation
4FFE0001 SQ 1 MACParametersSequence
50000005 US 1 CurveDimensions
50000010 US 1 NumberOfPoints
50000020 CS 1 TypeOfData
50000022 LO 1 CurveDescription
50000030 SH 1-n AxisUnits
50000040 SH 1-n AxisLabels
50000103 US 1 DataValueRepresentation
50000104 US 1-n MinimumCoordinateValue
50000105 US 1-n MaximumCoordinateValue
50000106 SH 1-n CurveRange
50000110 US 1-n CurveDataDescriptor
50000112 US 1-n CoordinateStartValue
50000114 US 1-n CoordinateStepValue
50001001 CS 1 CurveActivationLayer
50002000 US 1 AudioType
50002002 US 1 AudioSampleFormat
50002004 US 1 NumberOfChannels
50002006 UL 1 NumberOfSamples
50002008 UL 1 SampleRate
5000200A UL 1 TotalTime
5000200C OB|OW 1 AudioSampleData
5000200E LT 1 AudioComments
50002500 LO 1 CurveLabel
50002600 SQ 1 CurveReferencedOverlaySequence
50002610 US 1 CurveReferencedOverlayGroup
50003000 OB|OW 1 CurveData
52009229 SQ 1 SharedFunctionalGroupsSequence
52009230 SQ 1 PerFrameFunctionalGroupsSequence
54000100 SQ 1 WaveformSequence
54000110 OB|OW 1 ChannelMinimumValue
54000112 OB|OW 1 ChannelMaximumValue
54001004 US 1 WaveformBitsAllocated
54001006 CS 1 WaveformSampleInterpretation
5400100A OB|OW 1 WaveformPaddingValue
54001010 OB|OW 1 WaveformData
56000010 OF 1 FirstOrderPhaseCorrectionAngle
56000020 OF 1 SpectroscopyData
60000010 US 1 OverlayRows
60000011 US 1 OverlayColumns
60000012 US 1 OverlayPlanes
60000015 IS 1 NumberOfFramesInOverlay
60000022 LO 1 OverlayDescription
60000040 CS 1 OverlayType
60000045 LO 1 OverlaySubtype
60000050 SS 2 OverlayOrigin
60000051 US 1 ImageFrameOrigin
60000052 US 1 OverlayPlaneOrigin
60000060 CS 1 OverlayCompressionCode
60000061 SH 1 OverlayCompressionOriginator
60000062 SH 1 OverlayCompressionLabel
60000063 CS 1 OverlayCompressionDescription
60000066 AT 1-n OverlayCompressionStepPointers
60000068 US 1 OverlayRepeatInterval
60000069 US 1 OverlayBitsGrouped
60000100 US 1 OverlayBitsAllocated
60000102 US 1 OverlayBitPosition
60000110 CS 1 OverlayFormat
60000200 US 1 OverlayLocation
60000800 CS 1-n OverlayCodeLabel
60000802 US 1 OverlayNumberOfTables
60000803 AT 1-n OverlayCodeTableLocation
60000804 US 1 OverlayBitsForCodeWord
60001001 CS 1 OverlayActivationLayer
60001100 US 1 OverlayDescriptorGray
60001101 US 1 OverlayDescriptorRed
60001102 US 1 OverlayDescriptorGreen
60001103 US 1 OverlayDescriptorBlue
60001200 US 1-n OverlaysGray
60001201 US 1-n OverlaysRed
60001202 US 1-n OverlaysGreen
60001203 US 1-n OverlaysBlue
60001301 IS 1 ROIArea
60001302 DS 1 ROIMean
60001303 DS 1 ROIStandardDeviation
60001500 LO 1 OverlayLabel
60003000 OB|OW 1 OverlayData
60004000 LT 1 OverlayComments
7F000010 OB|OW 1 VariablePixelData
7F000011 US 1 VariableNextDataGroup
7F000020 OW 1 VariableCoefficientsSDVN
7F000030 OW 1 VariableCoefficientsSDHN
7F000040 OW 1 VariableCoefficientsSDDN
7FE00001 OV 1 ExtendedOffsetTable
7FE00002 OV 1 ExtendedOffsetTableLengths
7FE00008 OF 1 FloatPixelData
7FE00009 OD 1 DoubleFloatPixelData
7FE00010 OB|OW 1 PixelData
7FE00020 OW 1 CoefficientsSDVN
7FE00030 OW 1 CoefficientsSDHN
7FE00040 OW 1 CoefficientsSDDN
FFFAFFFA SQ 1 DigitalSignaturesSequence
FFFCFFFC OB 1 DataSetTrailingPadding
`

/**
 * The value representation of each keyword, in brackets when the attribute may have several values.
 * @hidden
 */
export interface KeywordVrs {
  CommandGroupLength: "UL"
  CommandLengthToEnd: "UL"
  AffectedSOPClassUID: "UI"
  RequestedSOPClassUID: "UI"
  CommandRecognitionCode: "SH"
  CommandField: "US"
  MessageID: "US"
  MessageIDBeingRespondedTo: "US"
  Initiator: "AE"
  Receiver: "AE"
  FindLocation: "AE"
  MoveDestination: "AE"
  Priority: "US"
  CommandDataSetType: "US"
  NumberOfMatches: "US"
  ResponseSequenceNumber: "US"
  Status: "US"
  OffendingElement: ["AT"]
  ErrorComment: "LO"
  ErrorID: "US"
  AffectedSOPInstanceUID: "UI"
  RequestedSOPInstanceUID: "UI"
  EventTypeID: "US"
  AttributeIdentifierList: ["AT"]
  ActionTypeID: "US"
  NumberOfRemainingSuboperations: "US"
  NumberOfCompletedSuboperations: "US"
  NumberOfFailedSuboperations: "US"
  NumberOfWarningSuboperations: "US"
  MoveOriginatorApplicationEntityTitle: "AE"
  MoveOriginatorMessageID: "US"
  DialogReceiver: "LT"
  TerminalType: "LT"
  MessageSetID: "SH"
  EndMessageID: "SH"
  DisplayFormat: "LT"
  PagePositionID: "LT"
  TextFormatID: "CS"
  NormalReverse: "CS"
  AddGrayScale: "CS"
  Borders: "CS"
  Copies: "IS"
  CommandMagnificationType: "CS"
  Erase: "CS"
  Print: "CS"
  Overlays: ["US"]
  FileMetaInformationGroupLength: "UL"
  FileMetaInformationVersion: "OB"
  MediaStorageSOPClassUID: "UI"
  MediaStorageSOPInstanceUID: "UI"
  TransferSyntaxUID: "UI"
  ImplementationClassUID: "UI"
  ImplementationVersionName: "SH"
  SourceApplicationEntityTitle: "AE"
  SendingApplicationEntityTitle: "AE"
  ReceivingApplicationEntityTitle: "AE"
  SourcePresentationAddress: "UR"
  SendingPresentationAddress: "UR"
  ReceivingPresentationAddress: "UR"
  RTVMetaInformationVersion: "OB"
  RTVCommunicationSOPClassUID: "UI"
  RTVCommunicationSOPInstanceUID: "UI"
  RTVSourceIdentifier: "OB"
  RTVFlowIdentifier: "OB"
  RTVFlowRTPSamplingRate: "UL"
  RTVFlowActualFrameDuration: "FD"
  PrivateInformationCreatorUID: "UI"
  PrivateInformation: "OB"
  FileSetID: "CS"
  FileSetDescriptorFileID: ["CS"]
  SpecificCharacterSetOfFileSetDescriptorFile: "CS"
  OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity: "UL"
  OffsetOfTheLastDirectoryRecordOfTheRootDirectoryEntity: "UL"
  FileSetConsistencyFlag: "US"
  DirectoryRecordSequence: "SQ"
  OffsetOfTheNextDirectoryRecord: "UL"
  RecordInUseFlag: "US"
  OffsetOfReferencedLowerLevelDirectoryEntity: "UL"
  DirectoryRecordType: "CS"
  PrivateRecordUID: "UI"
  ReferencedFileID: ["CS"]
  MRDRDirectoryRecordOffset: "UL"
  ReferencedSOPClassUIDInFile: "UI"
  ReferencedSOPInstanceUIDInFile: "UI"
  ReferencedTransferSyntaxUIDInFile: "UI"
  ReferencedRelatedGeneralSOPClassUIDInFile: ["UI"]
  NumberOfReferences: "UL"
  CurrentFrameFunctionalGroupsSequence: "SQ"
  LengthToEnd: "UL"
  SpecificCharacterSet: ["CS"]
  LanguageCodeSequence: "SQ"
  ImageType: ["CS"]
  RecognitionCode: "SH"
  InstanceCreationDate: "DA"
  InstanceCreationTime: "TM"
  InstanceCreatorUID: "UI"
  InstanceCoercionDateTime: "DT"
  SOPClassUID: "UI"
  AcquisitionUID: "UI"
  SOPInstanceUID: "UI"
  PyramidUID: "UI"
  RelatedGeneralSOPClassUID: ["UI"]
  OriginalSpecializedSOPClassUID: "UI"
  StudyDate: "DA"
  SeriesDate: "DA"
  AcquisitionDate: "DA"
  ContentDate: "DA"
  OverlayDate: "DA"
  CurveDate: "DA"
  AcquisitionDateTime: "DT"
  StudyTime: "TM"
  SeriesTime: "TM"
  AcquisitionTime: "TM"
  ContentTime: "TM"
  OverlayTime: "TM"
  CurveTime: "TM"
  DataSetType: "US"
  DataSetSubtype: "LO"
  NuclearMedicineSeriesType: "CS"
  AccessionNumber: "SH"
  IssuerOfAccessionNumberSequence: "SQ"
  QueryRetrieveLevel: "CS"
  QueryRetrieveView: "CS"
  RetrieveAETitle: ["AE"]
  StationAETitle: "AE"
  InstanceAvailability: "CS"
  FailedSOPInstanceUIDList: ["UI"]
  Modality: "CS"
  ModalitiesInStudy: ["CS"]
  SOPClassesInStudy: ["UI"]
  AnatomicRegionsInStudyCodeSequence: "SQ"
  ConversionType: "CS"
  PresentationIntentType: "CS"
  Manufacturer: "LO"
  InstitutionName: "LO"
  InstitutionAddress: "ST"
  InstitutionCodeSequence: "SQ"
  ReferringPhysicianName: "PN"
  ReferringPhysicianAddress: "ST"
  ReferringPhysicianTelephoneNumbers: ["SH"]
  ReferringPhysicianIdentificationSequence: "SQ"
  ConsultingPhysicianName: ["PN"]
  ConsultingPhysicianIdentificationSequence: "SQ"
  CodeValue: "SH"
  ExtendedCodeValue: "LO"
  CodingSchemeDesignator: "SH"
  CodingSchemeVersion: "SH"
  CodeMeaning: "LO"
  MappingResource: "CS"
  ContextGroupVersion: "DT"
  ContextGroupLocalVersion: "DT"
  ExtendedCodeMeaning: "LT"
  CodingSchemeResourcesSequence: "SQ"
  CodingSchemeURLType: "CS"
  ContextGroupExtensionFlag: "CS"
  CodingSchemeUID: "UI"
  ContextGroupExtensionCreatorUID: "UI"
  CodingSchemeURL: "UR"
  ContextIdentifier: "CS"
  CodingSchemeIdentificationSequence: "SQ"
  CodingSchemeRegistry: "LO"
  CodingSchemeExternalID: "ST"
  CodingSchemeName: "ST"
  CodingSchemeResponsibleOrganization: "ST"
  ContextUID: "UI"
  MappingResourceUID: "UI"
  LongCodeValue: "UC"
  URNCodeValue: "UR"
  EquivalentCodeSequence: "SQ"
  MappingResourceName: "LO"
  ContextGroupIdentificationSequence: "SQ"
  MappingResourceIdentificationSequence: "SQ"
  TimezoneOffsetFromUTC: "SH"
  ResponsibleGroupCodeSequence: "SQ"
  EquipmentModality: "CS"
  ManufacturerRelatedModelGroup: "LO"
  PrivateDataElementCharacteristicsSequence: "SQ"
  PrivateGroupReference: "US"
  PrivateCreatorReference: "LO"
  BlockIdentifyingInformationStatus: "CS"
  NonidentifyingPrivateElements: ["US"]
  DeidentificationActionSequence: "SQ"
  IdentifyingPrivateElements: ["US"]
  DeidentificationAction: "CS"
  PrivateDataElement: "US"
  PrivateDataElementValueMultiplicity: ["UL"]
  PrivateDataElementValueRepresentation: "CS"
  PrivateDataElementNumberOfItems: ["UL"]
  PrivateDataElementName: "UC"
  PrivateDataElementKeyword: "UC"
  PrivateDataElementDescription: "UT"
  PrivateDataElementEncoding: "UT"
  PrivateDataElementDefinitionSequence: "SQ"
  NetworkID: "AE"
  StationName: "SH"
  StudyDescription: "LO"
  ProcedureCodeSequence: "SQ"
  SeriesDescription: "LO"
  SeriesDescriptionCodeSequence: "SQ"
  InstitutionalDepartmentName: "LO"
  InstitutionalDepartmentTypeCodeSequence: "SQ"
  PhysiciansOfRecord: ["PN"]
  PhysiciansOfRecordIdentificationSequence: "SQ"
  PerformingPhysicianName: ["PN"]
  PerformingPhysicianIdentificationSequence: "SQ"
  NameOfPhysiciansReadingStudy: ["PN"]
  PhysiciansReadingStudyIdentificationSequence: "SQ"
  OperatorsName: ["PN"]
  OperatorIdentificationSequence: "SQ"
  AdmittingDiagnosesDescription: ["LO"]
  AdmittingDiagnosesCodeSequence: "SQ"
  PyramidDescription: "LO"
  ManufacturerModelName: "LO"
  ReferencedResultsSequence: "SQ"
  ReferencedStudySequence: "SQ"
  ReferencedPerformedProcedureStepSequence: "SQ"
  ReferencedSeriesSequence: "SQ"
  ReferencedPatientSequence: "SQ"
  ReferencedVisitSequence: "SQ"
  ReferencedOverlaySequence: "SQ"
  ReferencedStereometricInstanceSequence: "SQ"
  ReferencedWaveformSequence: "SQ"
  ReferencedImageSequence: "SQ"
  ReferencedCurveSequence: "SQ"
  ReferencedInstanceSequence: "SQ"
  ReferencedRealWorldValueMappingInstanceSequence: "SQ"
  ReferencedSOPClassUID: "UI"
  ReferencedSOPInstanceUID: "UI"
  DefinitionSourceSequence: "SQ"
  SOPClassesSupported: ["UI"]
  ReferencedFrameNumber: ["IS"]
  SimpleFrameList: ["UL"]
  CalculatedFrameList: ["UL"]
  TimeRange: ["FD"]
  FrameExtractionSequence: "SQ"
  MultiFrameSourceSOPInstanceUID: "UI"
  RetrieveURL: "UR"
  TransactionUID: "UI"
  WarningReason: "US"
  FailureReason: "US"
  FailedSOPSequence: "SQ"
  ReferencedSOPSequence: "SQ"
  OtherFailuresSequence: "SQ"
  StudiesContainingOtherReferencedInstancesSequence: "SQ"
  RelatedSeriesSequence: "SQ"
  LossyImageCompressionRetired: "CS"
  DerivationDescription: "ST"
  SourceImageSequence: "SQ"
  StageName: "SH"
  StageNumber: "IS"
  NumberOfStages: "IS"
  ViewName: "SH"
  ViewNumber: "IS"
  NumberOfEventTimers: "IS"
  NumberOfViewsInStage: "IS"
  EventElapsedTimes: ["DS"]
  EventTimerNames: ["LO"]
  EventTimerSequence: "SQ"
  EventTimeOffset: "FD"
  EventCodeSequence: "SQ"
  StartTrim: "IS"
  StopTrim: "IS"
  RecommendedDisplayFrameRate: "IS"
  TransducerPosition: "CS"
  TransducerOrientation: "CS"
  AnatomicStructure: "CS"
  AnatomicRegionSequence: "SQ"
  AnatomicRegionModifierSequence: "SQ"
  PrimaryAnatomicStructureSequence: "SQ"
  AnatomicStructureSpaceOrRegionSequence: "SQ"
  PrimaryAnatomicStructureModifierSequence: "SQ"
  TransducerPositionSequence: "SQ"
  TransducerPositionModifierSequence: "SQ"
  TransducerOrientationSequence: "SQ"
  TransducerOrientationModifierSequence: "SQ"
  AnatomicStructureSpaceOrRegionCodeSequenceTrial: "SQ"
  AnatomicPortalOfEntranceCodeSequenceTrial: "SQ"
  AnatomicApproachDirectionCodeSequenceTrial: "SQ"
  AnatomicPerspectiveDescriptionTrial: "ST"
  AnatomicPerspectiveCodeSequenceTrial: "SQ"
  AnatomicLocationOfExaminingInstrumentDescriptionTrial: "ST"
  AnatomicLocationOfExaminingInstrumentCodeSequenceTrial: "SQ"
  AnatomicStructureSpaceOrRegionModifierCodeSequenceTrial: "SQ"
  OnAxisBackgroundAnatomicStructureCodeSequenceTrial: "SQ"
  AlternateRepresentationSequence: "SQ"
  AvailableTransferSyntaxUID: ["UI"]
  IrradiationEventUID: ["UI"]
  SourceIrradiationEventSequence: "SQ"
  RadiopharmaceuticalAdministrationEventUID: "UI"
  IdentifyingComments: "LT"
  FrameType: ["CS"]
  ReferencedImageEvidenceSequence: "SQ"
  ReferencedRawDataSequence: "SQ"
  CreatorVersionUID: "UI"
  DerivationImageSequence: "SQ"
  SourceImageEvidenceSequence: "SQ"
  PixelPresentation: "CS"
  VolumetricProperties: "CS"
  VolumeBasedCalculationTechnique: "CS"
  ComplexImageComponent: "CS"
  AcquisitionContrast: "CS"
  DerivationCodeSequence: "SQ"
  ReferencedPresentationStateSequence: "SQ"
  ReferencedOtherPlaneSequence: "SQ"
  FrameDisplaySequence: "SQ"
  RecommendedDisplayFrameRateInFloat: "FL"
  SkipFrameRangeFlag: "CS"
  PatientName: "PN"
  PatientID: "LO"
  IssuerOfPatientID: "LO"
  TypeOfPatientID: "CS"
  IssuerOfPatientIDQualifiersSequence: "SQ"
  SourcePatientGroupIdentificationSequence: "SQ"
  GroupOfPatientsIdentificationSequence: "SQ"
  SubjectRelativePositionInImage: ["US"]
  PatientBirthDate: "DA"
  PatientBirthTime: "TM"
  PatientBirthDateInAlternativeCalendar: "LO"
  PatientDeathDateInAlternativeCalendar: "LO"
  PatientAlternativeCalendar: "CS"
  PatientSex: "CS"
  PatientInsurancePlanCodeSequence: "SQ"
  PatientPrimaryLanguageCodeSequence: "SQ"
  PatientPrimaryLanguageModifierCodeSequence: "SQ"
  QualityControlSubject: "CS"
  QualityControlSubjectTypeCodeSequence: "SQ"
  StrainDescription: "UC"
  StrainNomenclature: "LO"
  StrainStockNumber: "LO"
  StrainSourceRegistryCodeSequence: "SQ"
  StrainStockSequence: "SQ"
  StrainSource: "LO"
  StrainAdditionalInformation: "UT"
  StrainCodeSequence: "SQ"
  GeneticModificationsSequence: "SQ"
  GeneticModificationsDescription: "UC"
  GeneticModificationsNomenclature: "LO"
  GeneticModificationsCodeSequence: "SQ"
  OtherPatientIDs: ["LO"]
  OtherPatientNames: ["PN"]
  OtherPatientIDsSequence: "SQ"
  PatientBirthName: "PN"
  PatientAge: "AS"
  PatientSize: "DS"
  PatientSizeCodeSequence: "SQ"
  PatientBodyMassIndex: "DS"
  MeasuredAPDimension: "DS"
  MeasuredLateralDimension: "DS"
  PatientWeight: "DS"
  PatientAddress: "LO"
  InsurancePlanIdentification: ["LO"]
  PatientMotherBirthName: "PN"
  MilitaryRank: "LO"
  BranchOfService: "LO"
  MedicalRecordLocator: "LO"
  ReferencedPatientPhotoSequence: "SQ"
  MedicalAlerts: ["LO"]
  Allergies: ["LO"]
  CountryOfResidence: "LO"
  RegionOfResidence: "LO"
  PatientTelephoneNumbers: ["SH"]
  PatientTelecomInformation: "LT"
  EthnicGroup: "SH"
  Occupation: "SH"
  SmokingStatus: "CS"
  AdditionalPatientHistory: "LT"
  PregnancyStatus: "US"
  LastMenstrualDate: "DA"
  PatientReligiousPreference: "LO"
  PatientSpeciesDescription: "LO"
  PatientSpeciesCodeSequence: "SQ"
  PatientSexNeutered: "CS"
  AnatomicalOrientationType: "CS"
  PatientBreedDescription: "LO"
  PatientBreedCodeSequence: "SQ"
  BreedRegistrationSequence: "SQ"
  BreedRegistrationNumber: "LO"
  BreedRegistryCodeSequence: "SQ"
  ResponsiblePerson: "PN"
  ResponsiblePersonRole: "CS"
  ResponsibleOrganization: "LO"
  PatientComments: "LT"
  ExaminedBodyThickness: "FL"
  ClinicalTrialSponsorName: "LO"
  ClinicalTrialProtocolID: "LO"
  ClinicalTrialProtocolName: "LO"
  ClinicalTrialSiteID: "LO"
  ClinicalTrialSiteName: "LO"
  ClinicalTrialSubjectID: "LO"
  ClinicalTrialSubjectReadingID: "LO"
  ClinicalTrialTimePointID: "LO"
  ClinicalTrialTimePointDescription: "ST"
  LongitudinalTemporalOffsetFromEvent: "FD"
  LongitudinalTemporalEventType: "CS"
  ClinicalTrialCoordinatingCenterName: "LO"
  PatientIdentityRemoved: "CS"
  DeidentificationMethod: ["LO"]
  DeidentificationMethodCodeSequence: "SQ"
  ClinicalTrialSeriesID: "LO"
  ClinicalTrialSeriesDescription: "LO"
  ClinicalTrialProtocolEthicsCommitteeName: "LO"
  ClinicalTrialProtocolEthicsCommitteeApprovalNumber: "LO"
  ConsentForClinicalTrialUseSequence: "SQ"
  DistributionType: "CS"
  ConsentForDistributionFlag: "CS"
  EthicsCommitteeApprovalEffectivenessStartDate: "DA"
  EthicsCommitteeApprovalEffectivenessEndDate: "DA"
  CADFileFormat: "ST"
  ComponentReferenceSystem: "ST"
  ComponentManufacturingProcedure: "ST"
  ComponentManufacturer: "ST"
  MaterialThickness: ["DS"]
  MaterialPipeDiameter: ["DS"]
  MaterialIsolationDiameter: ["DS"]
  MaterialGrade: "ST"
  MaterialPropertiesDescription: "ST"
  MaterialPropertiesFileFormatRetired: "ST"
  MaterialNotes: "LT"
  ComponentShape: "CS"
  CurvatureType: "CS"
  OuterDiameter: "DS"
  InnerDiameter: "DS"
  ComponentWelderIDs: ["LO"]
  SecondaryApprovalStatus: "CS"
  SecondaryReviewDate: "DA"
  SecondaryReviewTime: "TM"
  SecondaryReviewerName: "PN"
  RepairID: "ST"
  MultipleComponentApprovalSequence: "SQ"
  OtherApprovalStatus: ["CS"]
  OtherSecondaryApprovalStatus: ["CS"]
  ActualEnvironmentalConditions: "ST"
  ExpiryDate: "DA"
  EnvironmentalConditions: "ST"
  EvaluatorSequence: "SQ"
  EvaluatorNumber: "IS"
  EvaluatorName: "PN"
  EvaluationAttempt: "IS"
  IndicationSequence: "SQ"
  IndicationNumber: "IS"
  IndicationLabel: "SH"
  IndicationDescription: "ST"
  IndicationType: ["CS"]
  IndicationDisposition: "CS"
  IndicationROISequence: "SQ"
  IndicationPhysicalPropertySequence: "SQ"
  PropertyLabel: "SH"
  CoordinateSystemNumberOfAxes: "IS"
  CoordinateSystemAxesSequence: "SQ"
  CoordinateSystemAxisDescription: "ST"
  CoordinateSystemDataSetMapping: "CS"
  CoordinateSystemAxisNumber: "IS"
  CoordinateSystemAxisType: "CS"
  CoordinateSystemAxisUnits: "CS"
  CoordinateSystemAxisValues: "OB"
  CoordinateSystemTransformSequence: "SQ"
  TransformDescription: "ST"
  TransformNumberOfAxes: "IS"
  TransformOrderOfAxes: ["IS"]
  TransformedAxisUnits: "CS"
  CoordinateSystemTransformRotationAndScaleMatrix: ["DS"]
  CoordinateSystemTransformTranslationMatrix: ["DS"]
  InternalDetectorFrameTime: "DS"
  NumberOfFramesIntegrated: "DS"
  DetectorTemperatureSequence: "SQ"
  SensorName: "ST"
  HorizontalOffsetOfSensor: "DS"
  VerticalOffsetOfSensor: "DS"
  SensorTemperature: "DS"
  DarkCurrentSequence: "SQ"
  DarkCurrentCounts: "OB|OW"
  GainCorrectionReferenceSequence: "SQ"
  AirCounts: "OB|OW"
  KVUsedInGainCalibration: "DS"
  MAUsedInGainCalibration: "DS"
  NumberOfFramesUsedForIntegration: "DS"
  FilterMaterialUsedInGainCalibration: "LO"
  FilterThicknessUsedInGainCalibration: "DS"
  DateOfGainCalibration: "DA"
  TimeOfGainCalibration: "TM"
  BadPixelImage: "OB"
  CalibrationNotes: "LT"
  LinearityCorrectionTechnique: "LT"
  BeamHardeningCorrectionTechnique: "LT"
  PulserEquipmentSequence: "SQ"
  PulserType: "CS"
  PulserNotes: "LT"
  ReceiverEquipmentSequence: "SQ"
  AmplifierType: "CS"
  ReceiverNotes: "LT"
  PreAmplifierEquipmentSequence: "SQ"
  PreAmplifierNotes: "LT"
  TransmitTransducerSequence: "SQ"
  ReceiveTransducerSequence: "SQ"
  NumberOfElements: "US"
  ElementShape: "CS"
  ElementDimensionA: "DS"
  ElementDimensionB: "DS"
  ElementPitchA: "DS"
  MeasuredBeamDimensionA: "DS"
  MeasuredBeamDimensionB: "DS"
  LocationOfMeasuredBeamDiameter: "DS"
  NominalFrequency: "DS"
  MeasuredCenterFrequency: "DS"
  MeasuredBandwidth: "DS"
  ElementPitchB: "DS"
  PulserSettingsSequence: "SQ"
  PulseWidth: "DS"
  ExcitationFrequency: "DS"
  ModulationType: "CS"
  Damping: "DS"
  ReceiverSettingsSequence: "SQ"
  AcquiredSoundpathLength: "DS"
  AcquisitionCompressionType: "CS"
  AcquisitionSampleSize: "IS"
  RectifierSmoothing: "DS"
  DACSequence: "SQ"
  DACType: "CS"
  DACGainPoints: ["DS"]
  DACTimePoints: ["DS"]
  DACAmplitude: ["DS"]
  PreAmplifierSettingsSequence: "SQ"
  TransmitTransducerSettingsSequence: "SQ"
  ReceiveTransducerSettingsSequence: "SQ"
  IncidentAngle: "DS"
  CouplingTechnique: "ST"
  CouplingMedium: "ST"
  CouplingVelocity: "DS"
  ProbeCenterLocationX: "DS"
  ProbeCenterLocationZ: "DS"
  SoundPathLength: "DS"
  DelayLawIdentifier: "ST"
  GateSettingsSequence: "SQ"
  GateThreshold: "DS"
  VelocityOfSound: "DS"
  CalibrationSettingsSequence: "SQ"
  CalibrationProcedure: "ST"
  ProcedureVersion: "SH"
  ProcedureCreationDate: "DA"
  ProcedureExpirationDate: "DA"
  ProcedureLastModifiedDate: "DA"
  CalibrationTime: ["TM"]
  CalibrationDate: ["DA"]
  ProbeDriveEquipmentSequence: "SQ"
  DriveType: "CS"
  ProbeDriveNotes: "LT"
  DriveProbeSequence: "SQ"
  ProbeInductance: "DS"
  ProbeResistance: "DS"
  ReceiveProbeSequence: "SQ"
  ProbeDriveSettingsSequence: "SQ"
  BridgeResistors: "DS"
  ProbeOrientationAngle: "DS"
  UserSelectedGainY: "DS"
  UserSelectedPhase: "DS"
  UserSelectedOffsetX: "DS"
  UserSelectedOffsetY: "DS"
  ChannelSettingsSequence: "SQ"
  ChannelThreshold: "DS"
  ScannerSettingsSequence: "SQ"
  ScanProcedure: "ST"
  TranslationRateX: "DS"
  TranslationRateY: "DS"
  ChannelOverlap: "DS"
  ImageQualityIndicatorType: ["LO"]
  ImageQualityIndicatorMaterial: ["LO"]
  ImageQualityIndicatorSize: ["LO"]
  LINACEnergy: "IS"
  LINACOutput: "IS"
  ActiveAperture: "US"
  TotalAperture: "DS"
  ApertureElevation: "DS"
  MainLobeAngle: "DS"
  MainRoofAngle: "DS"
  ConnectorType: "CS"
  WedgeModelNumber: "SH"
  WedgeAngleFloat: "DS"
  WedgeRoofAngle: "DS"
  WedgeElement1Position: "CS"
  WedgeMaterialVelocity: "DS"
  WedgeMaterial: "SH"
  WedgeOffsetZ: "DS"
  WedgeOriginOffsetX: "DS"
  WedgeTimeDelay: "DS"
  WedgeName: "SH"
  WedgeManufacturerName: "SH"
  WedgeDescription: "LO"
  NominalBeamAngle: "DS"
  WedgeOffsetX: "DS"
  WedgeOffsetY: "DS"
  WedgeTotalLength: "DS"
  WedgeInContactLength: "DS"
  WedgeFrontGap: "DS"
  WedgeTotalHeight: "DS"
  WedgeFrontHeight: "DS"
  WedgeRearHeight: "DS"
  WedgeTotalWidth: "DS"
  WedgeInContactWidth: "DS"
  WedgeChamferHeight: "DS"
  WedgeCurve: "CS"
  RadiusAlongWedge: "DS"
  WhitePoint: "DS"
  PrimaryChromaticities: ["DS"]
  BatteryLevel: "UT"
  ExposureTimeInSeconds: "DS"
  FNumber: "DS"
  OECFRows: "IS"
  OECFColumns: "IS"
  OECFColumnNames: ["UC"]
  OECFValues: ["DS"]
  SpatialFrequencyResponseRows: "IS"
  SpatialFrequencyResponseColumns: "IS"
  SpatialFrequencyResponseColumnNames: ["UC"]
  SpatialFrequencyResponseValues: ["DS"]
  ColorFilterArrayPatternRows: "IS"
  ColorFilterArrayPatternColumns: "IS"
  ColorFilterArrayPatternValues: ["DS"]
  FlashFiringStatus: "US"
  FlashReturnStatus: "US"
  FlashMode: "US"
  FlashFunctionPresent: "US"
  FlashRedEyeMode: "US"
  ExposureProgram: "US"
  SpectralSensitivity: "UT"
  PhotographicSensitivity: "IS"
  SelfTimerMode: "IS"
  SensitivityType: "US"
  StandardOutputSensitivity: "IS"
  RecommendedExposureIndex: "IS"
  ISOSpeed: "IS"
  ISOSpeedLatitudeyyy: "IS"
  ISOSpeedLatitudezzz: "IS"
  EXIFVersion: "UT"
  ShutterSpeedValue: "DS"
  ApertureValue: "DS"
  BrightnessValue: "DS"
  ExposureBiasValue: "DS"
  MaxApertureValue: "DS"
  SubjectDistance: "DS"
  MeteringMode: "US"
  LightSource: "US"
  FocalLength: "DS"
  SubjectArea: ["IS"]
  MakerNote: "OB"
  Temperature: "DS"
  Humidity: "DS"
  Pressure: "DS"
  WaterDepth: "DS"
  Acceleration: "DS"
  CameraElevationAngle: "DS"
  FlashEnergy: ["DS"]
  SubjectLocation: ["IS"]
  PhotographicExposureIndex: "DS"
  SensingMethod: "US"
  FileSource: "US"
  SceneType: "US"
  CustomRendered: "US"
  ExposureMode: "US"
  WhiteBalance: "US"
  DigitalZoomRatio: "DS"
  FocalLengthIn35mmFilm: "IS"
  SceneCaptureType: "US"
  GainControl: "US"
  Contrast: "US"
  Saturation: "US"
  Sharpness: "US"
  DeviceSettingDescription: "OB"
  SubjectDistanceRange: "US"
  CameraOwnerName: "UT"
  LensSpecification: ["DS"]
  LensMake: "UT"
  LensModel: "UT"
  LensSerialNumber: "UT"
  InteroperabilityIndex: "CS"
  InteroperabilityVersion: "OB"
  GPSVersionID: "OB"
  GPSLatitudeRef: "CS"
  GPSLatitude: ["DS"]
  GPSLongitudeRef: "CS"
  GPSLongitude: ["DS"]
  GPSAltitudeRef: "US"
  GPSAltitude: "DS"
  GPSTimeStamp: "DT"
  GPSSatellites: "UT"
  GPSStatus: "CS"
  GPSMeasureMode: "CS"
  GPSDOP: "DS"
  GPSSpeedRef: "CS"
  GPSSpeed: "DS"
  GPSTrackRef: "CS"
  GPSTrack: "DS"
  GPSImgDirectionRef: "CS"
  GPSImgDirection: "DS"
  GPSMapDatum: "UT"
  GPSDestLatitudeRef: "CS"
  GPSDestLatitude: ["DS"]
  GPSDestLongitudeRef: "CS"
  GPSDestLongitude: ["DS"]
  GPSDestBearingRef: "CS"
  GPSDestBearing: "DS"
  GPSDestDistanceRef: "CS"
  GPSDestDistance: "DS"
  GPSProcessingMethod: "OB"
  GPSAreaInformation: "OB"
  GPSDateStamp: "DT"
  GPSDifferential: "IS"
  LightSourcePolarization: "CS"
  EmitterColorTemperature: "DS"
  ContactMethod: "CS"
  ImmersionMedia: ["CS"]
  OpticalMagnificationFactor: "DS"
  ContrastBolusAgent: "LO"
  ContrastBolusAgentSequence: "SQ"
  ContrastBolusT1Relaxivity: "FL"
  ContrastBolusAdministrationRouteSequence: "SQ"
  BodyPartExamined: "CS"
  ScanningSequence: ["CS"]
  SequenceVariant: ["CS"]
  ScanOptions: ["CS"]
  MRAcquisitionType: "CS"
  SequenceName: "SH"
  AngioFlag: "CS"
  InterventionDrugInformationSequence: "SQ"
  InterventionDrugStopTime: "TM"
  InterventionDrugDose: "DS"
  InterventionDrugCodeSequence: "SQ"
  AdditionalDrugSequence: "SQ"
  Radionuclide: ["LO"]
  Radiopharmaceutical: "LO"
  EnergyWindowCenterline: "DS"
  EnergyWindowTotalWidth: ["DS"]
  InterventionDrugName: "LO"
  InterventionDrugStartTime: "TM"
  InterventionSequence: "SQ"
  TherapyType: "CS"
  InterventionStatus: "CS"
  TherapyDescription: "CS"
  InterventionDescription: "ST"
  CineRate: "IS"
  InitialCineRunState: "CS"
  SliceThickness: "DS"
  KVP: "DS"
  CountsAccumulated: "IS"
  AcquisitionTerminationCondition: "CS"
  EffectiveDuration: "DS"
  AcquisitionStartCondition: "CS"
  AcquisitionStartConditionData: "IS"
  AcquisitionTerminationConditionData: "IS"
  RepetitionTime: "DS"
  EchoTime: "DS"
  InversionTime: "DS"
  NumberOfAverages: "DS"
  ImagingFrequency: "DS"
  ImagedNucleus: "SH"
  EchoNumbers: ["IS"]
  MagneticFieldStrength: "DS"
  SpacingBetweenSlices: "DS"
  NumberOfPhaseEncodingSteps: "IS"
  DataCollectionDiameter: "DS"
  EchoTrainLength: "IS"
  PercentSampling: "DS"
  PercentPhaseFieldOfView: "DS"
  PixelBandwidth: "DS"
  DeviceSerialNumber: "LO"
  DeviceUID: "UI"
  DeviceID: "LO"
  PlateID: "LO"
  GeneratorID: "LO"
  GridID: "LO"
  CassetteID: "LO"
  GantryID: "LO"
  UniqueDeviceIdentifier: "UT"
  UDISequence: "SQ"
  ManufacturerDeviceClassUID: ["UI"]
  SecondaryCaptureDeviceID: "LO"
  HardcopyCreationDeviceID: "LO"
  DateOfSecondaryCapture: "DA"
  TimeOfSecondaryCapture: "TM"
  SecondaryCaptureDeviceManufacturer: "LO"
  HardcopyDeviceManufacturer: "LO"
  SecondaryCaptureDeviceManufacturerModelName: "LO"
  SecondaryCaptureDeviceSoftwareVersions: ["LO"]
  HardcopyDeviceSoftwareVersion: ["LO"]
  HardcopyDeviceManufacturerModelName: "LO"
  SoftwareVersions: ["LO"]
  VideoImageFormatAcquired: "SH"
  DigitalImageFormatAcquired: "LO"
  ProtocolName: "LO"
  ContrastBolusRoute: "LO"
  ContrastBolusVolume: "DS"
  ContrastBolusStartTime: "TM"
  ContrastBolusStopTime: "TM"
  ContrastBolusTotalDose: "DS"
  SyringeCounts: "IS"
  ContrastFlowRate: ["DS"]
  ContrastFlowDuration: ["DS"]
  ContrastBolusIngredient: "CS"
  ContrastBolusIngredientConcentration: "DS"
  SpatialResolution: "DS"
  TriggerTime: "DS"
  TriggerSourceOrType: "LO"
  NominalInterval: "IS"
  FrameTime: "DS"
  CardiacFramingType: "LO"
  FrameTimeVector: ["DS"]
  FrameDelay: "DS"
  ImageTriggerDelay: "DS"
  MultiplexGroupTimeOffset: "DS"
  TriggerTimeOffset: "DS"
  SynchronizationTrigger: "CS"
  SynchronizationChannel: ["US"]
  TriggerSamplePosition: "UL"
  RadiopharmaceuticalRoute: "LO"
  RadiopharmaceuticalVolume: "DS"
  RadiopharmaceuticalStartTime: "TM"
  RadiopharmaceuticalStopTime: "TM"
  RadionuclideTotalDose: "DS"
  RadionuclideHalfLife: "DS"
  RadionuclidePositronFraction: "DS"
  RadiopharmaceuticalSpecificActivity: "DS"
  RadiopharmaceuticalStartDateTime: "DT"
  RadiopharmaceuticalStopDateTime: "DT"
  BeatRejectionFlag: "CS"
  LowRRValue: "IS"
  HighRRValue: "IS"
  IntervalsAcquired: "IS"
  IntervalsRejected: "IS"
  PVCRejection: "LO"
  SkipBeats: "IS"
  HeartRate: "IS"
  CardiacNumberOfImages: "IS"
  TriggerWindow: "IS"
  ReconstructionDiameter: "DS"
  DistanceSourceToDetector: "DS"
  DistanceSourceToPatient: "DS"
  EstimatedRadiographicMagnificationFactor: "DS"
  GantryDetectorTilt: "DS"
  GantryDetectorSlew: "DS"
  TableHeight: "DS"
  TableTraverse: "DS"
  TableMotion: "CS"
  TableVerticalIncrement: ["DS"]
  TableLateralIncrement: ["DS"]
  TableLongitudinalIncrement: ["DS"]
  TableAngle: "DS"
  TableType: "CS"
  RotationDirection: "CS"
  AngularPosition: "DS"
  RadialPosition: ["DS"]
  ScanArc: "DS"
  AngularStep: "DS"
  CenterOfRotationOffset: "DS"
  RotationOffset: ["DS"]
  FieldOfViewShape: "CS"
  FieldOfViewDimensions: ["IS"]
  ExposureTime: "IS"
  XRayTubeCurrent: "IS"
  Exposure: "IS"
  ExposureInuAs: "IS"
  AveragePulseWidth: "DS"
  RadiationSetting: "CS"
  RectificationType: "CS"
  RadiationMode: "CS"
  ImageAndFluoroscopyAreaDoseProduct: "DS"
  FilterType: "SH"
  TypeOfFilters: ["LO"]
  IntensifierSize: "DS"
  ImagerPixelSpacing: ["DS"]
  Grid: ["CS"]
  GeneratorPower: "IS"
  CollimatorGridName: "SH"
  CollimatorType: "CS"
  FocalDistance: ["IS"]
  XFocusCenter: ["DS"]
  YFocusCenter: ["DS"]
  FocalSpots: ["DS"]
  AnodeTargetMaterial: "CS"
  BodyPartThickness: "DS"
  CompressionForce: "DS"
  CompressionPressure: "DS"
  PaddleDescription: "LO"
  CompressionContactArea: "DS"
  AcquisitionMode: "LO"
  DoseModeName: "LO"
  AcquiredSubtractionMaskFlag: "CS"
  FluoroscopyPersistenceFlag: "CS"
  FluoroscopyLastImageHoldPersistenceFlag: "CS"
  UpperLimitNumberOfPersistentFluoroscopyFrames: "IS"
  ContrastBolusAutoInjectionTriggerFlag: "CS"
  ContrastBolusInjectionDelay: "FD"
  XAAcquisitionPhaseDetailsSequence: "SQ"
  XAAcquisitionFrameRate: "FD"
  XAPlaneDetailsSequence: "SQ"
  AcquisitionFieldOfViewLabel: "LO"
  XRayFilterDetailsSequence: "SQ"
  XAAcquisitionDuration: "FD"
  ReconstructionPipelineType: "CS"
  ImageFilterDetailsSequence: "SQ"
  AppliedMaskSubtractionFlag: "CS"
  RequestedSeriesDescriptionCodeSequence: "SQ"
  DateOfLastCalibration: ["DA"]
  TimeOfLastCalibration: ["TM"]
  DateTimeOfLastCalibration: "DT"
  CalibrationDateTime: "DT"
  ConvolutionKernel: ["SH"]
  UpperLowerPixelValues: ["IS"]
  ActualFrameDuration: "IS"
  CountRate: "IS"
  PreferredPlaybackSequencing: "US"
  ReceiveCoilName: "SH"
  TransmitCoilName: "SH"
  PlateType: "SH"
  PhosphorType: "LO"
  WaterEquivalentDiameter: "FD"
  WaterEquivalentDiameterCalculationMethodCodeSequence: "SQ"
  ScanVelocity: "DS"
  WholeBodyTechnique: ["CS"]
  ScanLength: "IS"
  AcquisitionMatrix: ["US"]
  InPlanePhaseEncodingDirection: "CS"
  FlipAngle: "DS"
  VariableFlipAngleFlag: "CS"
  SAR: "DS"
  dBdt: "DS"
  B1rms: "FL"
  AcquisitionDeviceProcessingDescription: "LO"
  AcquisitionDeviceProcessingCode: "LO"
  CassetteOrientation: "CS"
  CassetteSize: "CS"
  ExposuresOnPlate: "US"
  RelativeXRayExposure: "IS"
  ExposureIndex: "DS"
  TargetExposureIndex: "DS"
  DeviationIndex: "DS"
  ColumnAngulation: "DS"
  TomoLayerHeight: "DS"
  TomoAngle: "DS"
  TomoTime: "DS"
  TomoType: "CS"
  TomoClass: "CS"
  NumberOfTomosynthesisSourceImages: "IS"
  PositionerMotion: "CS"
  PositionerType: "CS"
  PositionerPrimaryAngle: "DS"
  PositionerSecondaryAngle: "DS"
  PositionerPrimaryAngleIncrement: ["DS"]
  PositionerSecondaryAngleIncrement: ["DS"]
  DetectorPrimaryAngle: "DS"
  DetectorSecondaryAngle: "DS"
  ShutterShape: ["CS"]
  ShutterLeftVerticalEdge: "IS"
  ShutterRightVerticalEdge: "IS"
  ShutterUpperHorizontalEdge: "IS"
  ShutterLowerHorizontalEdge: "IS"
  CenterOfCircularShutter: ["IS"]
  RadiusOfCircularShutter: "IS"
  VerticesOfThePolygonalShutter: ["IS"]
  ShutterPresentationValue: "US"
  ShutterOverlayGroup: "US"
  ShutterPresentationColorCIELabValue: ["US"]
  OutlineShapeType: "CS"
  OutlineLeftVerticalEdge: "FD"
  OutlineRightVerticalEdge: "FD"
  OutlineUpperHorizontalEdge: "FD"
  OutlineLowerHorizontalEdge: "FD"
  CenterOfCircularOutline: ["FD"]
  DiameterOfCircularOutline: "FD"
  NumberOfPolygonalVertices: "UL"
  VerticesOfThePolygonalOutline: "OF"
  CollimatorShape: ["CS"]
  CollimatorLeftVerticalEdge: "IS"
  CollimatorRightVerticalEdge: "IS"
  CollimatorUpperHorizontalEdge: "IS"
  CollimatorLowerHorizontalEdge: "IS"
  CenterOfCircularCollimator: ["IS"]
  RadiusOfCircularCollimator: "IS"
  VerticesOfThePolygonalCollimator: ["IS"]
  AcquisitionTimeSynchronized: "CS"
  TimeSource: "SH"
  TimeDistributionProtocol: "CS"
  NTPSourceAddress: "LO"
  PageNumberVector: ["IS"]
  FrameLabelVector: ["SH"]
  FramePrimaryAngleVector: ["DS"]
  FrameSecondaryAngleVector: ["DS"]
  SliceLocationVector: ["DS"]
  DisplayWindowLabelVector: ["SH"]
  NominalScannedPixelSpacing: ["DS"]
  DigitizingDeviceTransportDirection: "CS"
  RotationOfScannedFilm: "DS"
  BiopsyTargetSequence: "SQ"
  TargetUID: "UI"
  LocalizingCursorPosition: ["FL"]
  CalculatedTargetPosition: ["FL"]
  TargetLabel: "SH"
  DisplayedZValue: "FL"
  IVUSAcquisition: "CS"
  IVUSPullbackRate: "DS"
  IVUSGatedRate: "DS"
  IVUSPullbackStartFrameNumber: "IS"
  IVUSPullbackStopFrameNumber: "IS"
  LesionNumber: ["IS"]
  AcquisitionComments: "LT"
  OutputPower: ["SH"]
  TransducerData: ["LO"]
  TransducerIdentificationSequence: "SQ"
  FocusDepth: "DS"
  ProcessingFunction: "LO"
  PostprocessingFunction: "LO"
  MechanicalIndex: "DS"
  BoneThermalIndex: "DS"
  CranialThermalIndex: "DS"
  SoftTissueThermalIndex: "DS"
  SoftTissueFocusThermalIndex: "DS"
  SoftTissueSurfaceThermalIndex: "DS"
  DynamicRange: "DS"
  TotalGain: "DS"
  DepthOfScanField: "IS"
  PatientPosition: "CS"
  ViewPosition: "CS"
  ProjectionEponymousNameCodeSequence: "SQ"
  ImageTransformationMatrix: ["DS"]
  ImageTranslationVector: ["DS"]
  Sensitivity: "DS"
  SequenceOfUltrasoundRegions: "SQ"
  RegionSpatialFormat: "US"
  RegionDataType: "US"
  RegionFlags: "UL"
  RegionLocationMinX0: "UL"
  RegionLocationMinY0: "UL"
  RegionLocationMaxX1: "UL"
  RegionLocationMaxY1: "UL"
  ReferencePixelX0: "SL"
  ReferencePixelY0: "SL"
  PhysicalUnitsXDirection: "US"
  PhysicalUnitsYDirection: "US"
  ReferencePixelPhysicalValueX: "FD"
  ReferencePixelPhysicalValueY: "FD"
  PhysicalDeltaX: "FD"
  PhysicalDeltaY: "FD"
  TransducerFrequency: "UL"
  TransducerType: "CS"
  PulseRepetitionFrequency: "UL"
  DopplerCorrectionAngle: "FD"
  SteeringAngle: "FD"
  DopplerSampleVolumeXPositionRetired: "UL"
  DopplerSampleVolumeXPosition: "SL"
  DopplerSampleVolumeYPositionRetired: "UL"
  DopplerSampleVolumeYPosition: "SL"
  TMLinePositionX0Retired: "UL"
  TMLinePositionX0: "SL"
  TMLinePositionY0Retired: "UL"
  TMLinePositionY0: "SL"
  TMLinePositionX1Retired: "UL"
  TMLinePositionX1: "SL"
  TMLinePositionY1Retired: "UL"
  TMLinePositionY1: "SL"
  PixelComponentOrganization: "US"
  PixelComponentMask: "UL"
  PixelComponentRangeStart: "UL"
  PixelComponentRangeStop: "UL"
  PixelComponentPhysicalUnits: "US"
  PixelComponentDataType: "US"
  NumberOfTableBreakPoints: "UL"
  TableOfXBreakPoints: ["UL"]
  TableOfYBreakPoints: ["FD"]
  NumberOfTableEntries: "UL"
  TableOfPixelValues: ["UL"]
  TableOfParameterValues: ["FL"]
  RWaveTimeVector: ["FL"]
  ActiveImageAreaOverlayGroup: "US"
  DetectorConditionsNominalFlag: "CS"
  DetectorTemperature: "DS"
  DetectorType: "CS"
  DetectorConfiguration: "CS"
  DetectorDescription: "LT"
  DetectorMode: "LT"
  DetectorID: "SH"
  DateOfLastDetectorCalibration: "DA"
  TimeOfLastDetectorCalibration: "TM"
  ExposuresOnDetectorSinceLastCalibration: "IS"
  ExposuresOnDetectorSinceManufactured: "IS"
  DetectorTimeSinceLastExposure: "DS"
  DetectorActiveTime: "DS"
  DetectorActivationOffsetFromExposure: "DS"
  DetectorBinning: ["DS"]
  DetectorElementPhysicalSize: ["DS"]
  DetectorElementSpacing: ["DS"]
  DetectorActiveShape: "CS"
  DetectorActiveDimensions: ["DS"]
  DetectorActiveOrigin: ["DS"]
  DetectorManufacturerName: "LO"
  DetectorManufacturerModelName: "LO"
  FieldOfViewOrigin: ["DS"]
  FieldOfViewRotation: "DS"
  FieldOfViewHorizontalFlip: "CS"
  PixelDataAreaOriginRelativeToFOV: ["FL"]
  PixelDataAreaRotationAngleRelativeToFOV: "FL"
  GridAbsorbingMaterial: "LT"
  GridSpacingMaterial: "LT"
  GridThickness: "DS"
  GridPitch: "DS"
  GridAspectRatio: ["IS"]
  GridPeriod: "DS"
  GridFocalDistance: "DS"
  FilterMaterial: ["CS"]
  FilterThicknessMinimum: ["DS"]
  FilterThicknessMaximum: ["DS"]
  FilterBeamPathLengthMinimum: ["FL"]
  FilterBeamPathLengthMaximum: ["FL"]
  ExposureControlMode: "CS"
  ExposureControlModeDescription: "LT"
  ExposureStatus: "CS"
  PhototimerSetting: "DS"
  ExposureTimeInuS: "DS"
  XRayTubeCurrentInuA: "DS"
  ContentQualification: "CS"
  PulseSequenceName: "SH"
  MRImagingModifierSequence: "SQ"
  EchoPulseSequence: "CS"
  InversionRecovery: "CS"
  FlowCompensation: "CS"
  MultipleSpinEcho: "CS"
  MultiPlanarExcitation: "CS"
  PhaseContrast: "CS"
  TimeOfFlightContrast: "CS"
  Spoiling: "CS"
  SteadyStatePulseSequence: "CS"
  EchoPlanarPulseSequence: "CS"
  TagAngleFirstAxis: "FD"
  MagnetizationTransfer: "CS"
  T2Preparation: "CS"
  BloodSignalNulling: "CS"
  SaturationRecovery: "CS"
  SpectrallySelectedSuppression: "CS"
  SpectrallySelectedExcitation: "CS"
  SpatialPresaturation: "CS"
  Tagging: "CS"
  OversamplingPhase: "CS"
  TagSpacingFirstDimension: "FD"
  GeometryOfKSpaceTraversal: "CS"
  SegmentedKSpaceTraversal: "CS"
  RectilinearPhaseEncodeReordering: "CS"
  TagThickness: "FD"
  PartialFourierDirection: "CS"
  CardiacSynchronizationTechnique: "CS"
  ReceiveCoilManufacturerName: "LO"
  MRReceiveCoilSequence: "SQ"
  ReceiveCoilType: "CS"
  QuadratureReceiveCoil: "CS"
  MultiCoilDefinitionSequence: "SQ"
  MultiCoilConfiguration: "LO"
  MultiCoilElementName: "SH"
  MultiCoilElementUsed: "CS"
  MRTransmitCoilSequence: "SQ"
  TransmitCoilManufacturerName: "LO"
  TransmitCoilType: "CS"
  SpectralWidth: ["FD"]
  ChemicalShiftReference: ["FD"]
  VolumeLocalizationTechnique: "CS"
  MRAcquisitionFrequencyEncodingSteps: "US"
  Decoupling: "CS"
  DecoupledNucleus: ["CS"]
  DecouplingFrequency: ["FD"]
  DecouplingMethod: "CS"
  DecouplingChemicalShiftReference: ["FD"]
  KSpaceFiltering: "CS"
  TimeDomainFiltering: ["CS"]
  NumberOfZeroFills: ["US"]
  BaselineCorrection: "CS"
  ParallelReductionFactorInPlane: "FD"
  CardiacRRIntervalSpecified: "FD"
  AcquisitionDuration: "FD"
  FrameAcquisitionDateTime: "DT"
  DiffusionDirectionality: "CS"
  DiffusionGradientDirectionSequence: "SQ"
  ParallelAcquisition: "CS"
  ParallelAcquisitionTechnique: "CS"
  InversionTimes: ["FD"]
  MetaboliteMapDescription: "ST"
  PartialFourier: "CS"
  EffectiveEchoTime: "FD"
  MetaboliteMapCodeSequence: "SQ"
  ChemicalShiftSequence: "SQ"
  CardiacSignalSource: "CS"
  DiffusionBValue: "FD"
  DiffusionGradientOrientation: ["FD"]
  VelocityEncodingDirection: ["FD"]
  VelocityEncodingMinimumValue: "FD"
  VelocityEncodingAcquisitionSequence: "SQ"
  NumberOfKSpaceTrajectories: "US"
  CoverageOfKSpace: "CS"
  SpectroscopyAcquisitionPhaseRows: "UL"
  ParallelReductionFactorInPlaneRetired: "FD"
  TransmitterFrequency: ["FD"]
  ResonantNucleus: ["CS"]
  FrequencyCorrection: "CS"
  MRSpectroscopyFOVGeometrySequence: "SQ"
  SlabThickness: "FD"
  SlabOrientation: ["FD"]
  MidSlabPosition: ["FD"]
  MRSpatialSaturationSequence: "SQ"
  MRTimingAndRelatedParametersSequence: "SQ"
  MREchoSequence: "SQ"
  MRModifierSequence: "SQ"
  MRDiffusionSequence: "SQ"
  CardiacSynchronizationSequence: "SQ"
  MRAveragesSequence: "SQ"
  MRFOVGeometrySequence: "SQ"
  VolumeLocalizationSequence: "SQ"
  SpectroscopyAcquisitionDataColumns: "UL"
  DiffusionAnisotropyType: "CS"
  FrameReferenceDateTime: "DT"
  MRMetaboliteMapSequence: "SQ"
  ParallelReductionFactorOutOfPlane: "FD"
  SpectroscopyAcquisitionOutOfPlanePhaseSteps: "UL"
  BulkMotionStatus: "CS"
  ParallelReductionFactorSecondInPlane: "FD"
  CardiacBeatRejectionTechnique: "CS"
  RespiratoryMotionCompensationTechnique: "CS"
  RespiratorySignalSource: "CS"
  BulkMotionCompensationTechnique: "CS"
  BulkMotionSignalSource: "CS"
  ApplicableSafetyStandardAgency: "CS"
  ApplicableSafetyStandardDescription: "LO"
  OperatingModeSequence: "SQ"
  OperatingModeType: "CS"
  OperatingMode: "CS"
  SpecificAbsorptionRateDefinition: "CS"
  GradientOutputType: "CS"
  SpecificAbsorptionRateValue: "FD"
  GradientOutput: "FD"
  FlowCompensationDirection: "CS"
  TaggingDelay: "FD"
  RespiratoryMotionCompensationTechniqueDescription: "ST"
  RespiratorySignalSourceID: "SH"
  ChemicalShiftMinimumIntegrationLimitInHz: "FD"
  ChemicalShiftMaximumIntegrationLimitInHz: "FD"
  MRVelocityEncodingSequence: "SQ"
  FirstOrderPhaseCorrection: "CS"
  WaterReferencedPhaseCorrection: "CS"
  MRSpectroscopyAcquisitionType: "CS"
  RespiratoryCyclePosition: "CS"
  VelocityEncodingMaximumValue: "FD"
  TagSpacingSecondDimension: "FD"
  TagAngleSecondAxis: "SS"
  FrameAcquisitionDuration: "FD"
  MRImageFrameTypeSequence: "SQ"
  MRSpectroscopyFrameTypeSequence: "SQ"
  MRAcquisitionPhaseEncodingStepsInPlane: "US"
  MRAcquisitionPhaseEncodingStepsOutOfPlane: "US"
  SpectroscopyAcquisitionPhaseColumns: "UL"
  CardiacCyclePosition: "CS"
  SpecificAbsorptionRateSequence: "SQ"
  RFEchoTrainLength: "US"
  GradientEchoTrainLength: "US"
  ArterialSpinLabelingContrast: "CS"
  MRArterialSpinLabelingSequence: "SQ"
  ASLTechniqueDescription: "LO"
  ASLSlabNumber: "US"
  ASLSlabThickness: "FD"
  ASLSlabOrientation: ["FD"]
  ASLMidSlabPosition: ["FD"]
  ASLContext: "CS"
  ASLPulseTrainDuration: "UL"
  ASLCrusherFlag: "CS"
  ASLCrusherFlowLimit: "FD"
  ASLCrusherDescription: "LO"
  ASLBolusCutoffFlag: "CS"
  ASLBolusCutoffTimingSequence: "SQ"
  ASLBolusCutoffTechnique: "LO"
  ASLBolusCutoffDelayTime: "UL"
  ASLSlabSequence: "SQ"
  ChemicalShiftMinimumIntegrationLimitInppm: "FD"
  ChemicalShiftMaximumIntegrationLimitInppm: "FD"
  WaterReferenceAcquisition: "CS"
  EchoPeakPosition: "IS"
  CTAcquisitionTypeSequence: "SQ"
  AcquisitionType: "CS"
  TubeAngle: "FD"
  CTAcquisitionDetailsSequence: "SQ"
  RevolutionTime: "FD"
  SingleCollimationWidth: "FD"
  TotalCollimationWidth: "FD"
  CTTableDynamicsSequence: "SQ"
  TableSpeed: "FD"
  TableFeedPerRotation: "FD"
  SpiralPitchFactor: "FD"
  CTGeometrySequence: "SQ"
  DataCollectionCenterPatient: ["FD"]
  CTReconstructionSequence: "SQ"
  ReconstructionAlgorithm: "CS"
  ConvolutionKernelGroup: "CS"
  ReconstructionFieldOfView: ["FD"]
  ReconstructionTargetCenterPatient: ["FD"]
  ReconstructionAngle: "FD"
  ImageFilter: "SH"
  CTExposureSequence: "SQ"
  ReconstructionPixelSpacing: ["FD"]
  ExposureModulationType: ["CS"]
  EstimatedDoseSaving: "FD"
  CTXRayDetailsSequence: "SQ"
  CTPositionSequence: "SQ"
  TablePosition: "FD"
  ExposureTimeInms: "FD"
  CTImageFrameTypeSequence: "SQ"
  XRayTubeCurrentInmA: "FD"
  ExposureInmAs: "FD"
  ConstantVolumeFlag: "CS"
  FluoroscopyFlag: "CS"
  DistanceSourceToDataCollectionCenter: "FD"
  ContrastBolusAgentNumber: "US"
  ContrastBolusIngredientCodeSequence: "SQ"
  ContrastAdministrationProfileSequence: "SQ"
  ContrastBolusUsageSequence: "SQ"
  ContrastBolusAgentAdministered: "CS"
  ContrastBolusAgentDetected: "CS"
  ContrastBolusAgentPhase: "CS"
  CTDIvol: "FD"
  CTDIPhantomTypeCodeSequence: "SQ"
  CalciumScoringMassFactorPatient: "FL"
  CalciumScoringMassFactorDevice: ["FL"]
  EnergyWeightingFactor: "FL"
  CTAdditionalXRaySourceSequence: "SQ"
  MultienergyCTAcquisition: "CS"
  MultienergyCTAcquisitionSequence: "SQ"
  MultienergyCTProcessingSequence: "SQ"
  MultienergyCTCharacteristicsSequence: "SQ"
  MultienergyCTXRaySourceSequence: "SQ"
  XRaySourceIndex: "US"
  XRaySourceID: "UC"
  MultienergySourceTechnique: "CS"
  SourceStartDateTime: "DT"
  SourceEndDateTime: "DT"
  SwitchingPhaseNumber: "US"
  SwitchingPhaseNominalDuration: "DS"
  SwitchingPhaseTransitionDuration: "DS"
  EffectiveBinEnergy: "DS"
  MultienergyCTXRayDetectorSequence: "SQ"
  XRayDetectorIndex: "US"
  XRayDetectorID: "UC"
  MultienergyDetectorType: "CS"
  XRayDetectorLabel: "ST"
  NominalMaxEnergy: "DS"
  NominalMinEnergy: "DS"
  ReferencedXRayDetectorIndex: ["US"]
  ReferencedXRaySourceIndex: ["US"]
  ReferencedPathIndex: ["US"]
  MultienergyCTPathSequence: "SQ"
  MultienergyCTPathIndex: "US"
  MultienergyAcquisitionDescription: "UT"
  MonoenergeticEnergyEquivalent: "FD"
  MaterialCodeSequence: "SQ"
  DecompositionMethod: "CS"
  DecompositionDescription: "UT"
  DecompositionAlgorithmIdentificationSequence: "SQ"
  DecompositionMaterialSequence: "SQ"
  MaterialAttenuationSequence: "SQ"
  PhotonEnergy: "DS"
  XRayMassAttenuationCoefficient: "DS"
  ProjectionPixelCalibrationSequence: "SQ"
  DistanceSourceToIsocenter: "FL"
  DistanceObjectToTableTop: "FL"
  ObjectPixelSpacingInCenterOfBeam: ["FL"]
  PositionerPositionSequence: "SQ"
  TablePositionSequence: "SQ"
  CollimatorShapeSequence: "SQ"
  PlanesInAcquisition: "CS"
  XAXRFFrameCharacteristicsSequence: "SQ"
  FrameAcquisitionSequence: "SQ"
  XRayReceptorType: "CS"
  AcquisitionProtocolName: "LO"
  AcquisitionProtocolDescription: "LT"
  ContrastBolusIngredientOpaque: "CS"
  DistanceReceptorPlaneToDetectorHousing: "FL"
  IntensifierActiveShape: "CS"
  IntensifierActiveDimensions: ["FL"]
  PhysicalDetectorSize: ["FL"]
  PositionOfIsocenterProjection: ["FL"]
  FieldOfViewSequence: "SQ"
  FieldOfViewDescription: "LO"
  ExposureControlSensingRegionsSequence: "SQ"
  ExposureControlSensingRegionShape: "CS"
  ExposureControlSensingRegionLeftVerticalEdge: "SS"
  ExposureControlSensingRegionRightVerticalEdge: "SS"
  ExposureControlSensingRegionUpperHorizontalEdge: "SS"
  ExposureControlSensingRegionLowerHorizontalEdge: "SS"
  CenterOfCircularExposureControlSensingRegion: ["SS"]
  RadiusOfCircularExposureControlSensingRegion: "US"
  VerticesOfThePolygonalExposureControlSensingRegion: ["SS"]
  ColumnAngulationPatient: "FL"
  BeamAngle: "FL"
  FrameDetectorParametersSequence: "SQ"
  CalculatedAnatomyThickness: "FL"
  CalibrationSequence: "SQ"
  ObjectThicknessSequence: "SQ"
  PlaneIdentification: "CS"
  FieldOfViewDimensionsInFloat: ["FL"]
  IsocenterReferenceSystemSequence: "SQ"
  PositionerIsocenterPrimaryAngle: "FL"
  PositionerIsocenterSecondaryAngle: "FL"
  PositionerIsocenterDetectorRotationAngle: "FL"
  TableXPositionToIsocenter: "FL"
  TableYPositionToIsocenter: "FL"
  TableZPositionToIsocenter: "FL"
  TableHorizontalRotationAngle: "FL"
  TableHeadTiltAngle: "FL"
  TableCradleTiltAngle: "FL"
  FrameDisplayShutterSequence: "SQ"
  AcquiredImageAreaDoseProduct: "FL"
  CArmPositionerTabletopRelationship: "CS"
  XRayGeometrySequence: "SQ"
  IrradiationEventIdentificationSequence: "SQ"
  XRay3DFrameTypeSequence: "SQ"
  ContributingSourcesSequence: "SQ"
  XRay3DAcquisitionSequence: "SQ"
  PrimaryPositionerScanArc: "FL"
  SecondaryPositionerScanArc: "FL"
  PrimaryPositionerScanStartAngle: "FL"
  SecondaryPositionerScanStartAngle: "FL"
  PrimaryPositionerIncrement: "FL"
  SecondaryPositionerIncrement: "FL"
  StartAcquisitionDateTime: "DT"
  EndAcquisitionDateTime: "DT"
  PrimaryPositionerIncrementSign: "SS"
  SecondaryPositionerIncrementSign: "SS"
  ApplicationName: "LO"
  ApplicationVersion: "LO"
  ApplicationManufacturer: "LO"
  AlgorithmType: "CS"
  AlgorithmDescription: "LO"
  XRay3DReconstructionSequence: "SQ"
  ReconstructionDescription: "LO"
  PerProjectionAcquisitionSequence: "SQ"
  DetectorPositionSequence: "SQ"
  XRayAcquisitionDoseSequence: "SQ"
  XRaySourceIsocenterPrimaryAngle: "FD"
  XRaySourceIsocenterSecondaryAngle: "FD"
  BreastSupportIsocenterPrimaryAngle: "FD"
  BreastSupportIsocenterSecondaryAngle: "FD"
  BreastSupportXPositionToIsocenter: "FD"
  BreastSupportYPositionToIsocenter: "FD"
  BreastSupportZPositionToIsocenter: "FD"
  DetectorIsocenterPrimaryAngle: "FD"
  DetectorIsocenterSecondaryAngle: "FD"
  DetectorXPositionToIsocenter: "FD"
  DetectorYPositionToIsocenter: "FD"
  DetectorZPositionToIsocenter: "FD"
  XRayGridSequence: "SQ"
  XRayFilterSequence: "SQ"
  DetectorActiveAreaTLHCPosition: ["FD"]
  DetectorActiveAreaOrientation: ["FD"]
  PositionerPrimaryAngleDirection: "CS"
  DiffusionBMatrixSequence: "SQ"
  DiffusionBValueXX: "FD"
  DiffusionBValueXY: "FD"
  DiffusionBValueXZ: "FD"
  DiffusionBValueYY: "FD"
  DiffusionBValueYZ: "FD"
  DiffusionBValueZZ: "FD"
  FunctionalMRSequence: "SQ"
  FunctionalSettlingPhaseFramesPresent: "CS"
  FunctionalSyncPulse: "DT"
  SettlingPhaseFrame: "CS"
  DecayCorrectionDateTime: "DT"
  StartDensityThreshold: "FD"
  StartRelativeDensityDifferenceThreshold: "FD"
  StartCardiacTriggerCountThreshold: "FD"
  StartRespiratoryTriggerCountThreshold: "FD"
  TerminationCountsThreshold: "FD"
  TerminationDensityThreshold: "FD"
  TerminationRelativeDensityThreshold: "FD"
  TerminationTimeThreshold: "FD"
  TerminationCardiacTriggerCountThreshold: "FD"
  TerminationRespiratoryTriggerCountThreshold: "FD"
  DetectorGeometry: "CS"
  TransverseDetectorSeparation: "FD"
  AxialDetectorDimension: "FD"
  RadiopharmaceuticalAgentNumber: "US"
  PETFrameAcquisitionSequence: "SQ"
  PETDetectorMotionDetailsSequence: "SQ"
  PETTableDynamicsSequence: "SQ"
  PETPositionSequence: "SQ"
  PETFrameCorrectionFactorsSequence: "SQ"
  RadiopharmaceuticalUsageSequence: "SQ"
  AttenuationCorrectionSource: "CS"
  NumberOfIterations: "US"
  NumberOfSubsets: "US"
  PETReconstructionSequence: "SQ"
  PETFrameTypeSequence: "SQ"
  TimeOfFlightInformationUsed: "CS"
  ReconstructionType: "CS"
  DecayCorrected: "CS"
  AttenuationCorrected: "CS"
  ScatterCorrected: "CS"
  DeadTimeCorrected: "CS"
  GantryMotionCorrected: "CS"
  PatientMotionCorrected: "CS"
  CountLossNormalizationCorrected: "CS"
  RandomsCorrected: "CS"
  NonUniformRadialSamplingCorrected: "CS"
  SensitivityCalibrated: "CS"
  DetectorNormalizationCorrection: "CS"
  IterativeReconstructionMethod: "CS"
  AttenuationCorrectionTemporalRelationship: "CS"
  PatientPhysiologicalStateSequence: "SQ"
  PatientPhysiologicalStateCodeSequence: "SQ"
  DepthsOfFocus: ["FD"]
  ExcludedIntervalsSequence: "SQ"
  ExclusionStartDateTime: "DT"
  ExclusionDuration: "FD"
  USImageDescriptionSequence: "SQ"
  ImageDataTypeSequence: "SQ"
  DataType: "CS"
  TransducerScanPatternCodeSequence: "SQ"
  AliasedDataType: "CS"
  PositionMeasuringDeviceUsed: "CS"
  TransducerGeometryCodeSequence: "SQ"
  TransducerBeamSteeringCodeSequence: "SQ"
  TransducerApplicationCodeSequence: "SQ"
  ZeroVelocityPixelValue: "US|SS"
  ReferenceLocationLabel: "LO"
  ReferenceLocationDescription: "UT"
  ReferenceBasisCodeSequence: "SQ"
  ReferenceGeometryCodeSequence: "SQ"
  OffsetDistance: "DS"
  OffsetDirection: "CS"
  PotentialScheduledProtocolCodeSequence: "SQ"
  PotentialRequestedProcedureCodeSequence: "SQ"
  PotentialReasonsForProcedure: ["UC"]
  PotentialReasonsForProcedureCodeSequence: "SQ"
  PotentialDiagnosticTasks: ["UC"]
  ContraindicationsCodeSequence: "SQ"
  ReferencedDefinedProtocolSequence: "SQ"
  ReferencedPerformedProtocolSequence: "SQ"
  PredecessorProtocolSequence: "SQ"
  ProtocolPlanningInformation: "UT"
  ProtocolDesignRationale: "UT"
  PatientSpecificationSequence: "SQ"
  ModelSpecificationSequence: "SQ"
  ParametersSpecificationSequence: "SQ"
  InstructionSequence: "SQ"
  InstructionIndex: "US"
  InstructionText: "LO"
  InstructionDescription: "UT"
  InstructionPerformedFlag: "CS"
  InstructionPerformedDateTime: "DT"
  InstructionPerformanceComment: "UT"
  PatientPositioningInstructionSequence: "SQ"
  PositioningMethodCodeSequence: "SQ"
  PositioningLandmarkSequence: "SQ"
  TargetFrameOfReferenceUID: "UI"
  AcquisitionProtocolElementSpecificationSequence: "SQ"
  AcquisitionProtocolElementSequence: "SQ"
  ProtocolElementNumber: "US"
  ProtocolElementName: "LO"
  ProtocolElementCharacteristicsSummary: "UT"
  ProtocolElementPurpose: "UT"
  AcquisitionMotion: "CS"
  AcquisitionStartLocationSequence: "SQ"
  AcquisitionEndLocationSequence: "SQ"
  ReconstructionProtocolElementSpecificationSequence: "SQ"
  ReconstructionProtocolElementSequence: "SQ"
  StorageProtocolElementSpecificationSequence: "SQ"
  StorageProtocolElementSequence: "SQ"
  RequestedSeriesDescription: "LO"
  SourceAcquisitionProtocolElementNumber: ["US"]
  SourceAcquisitionBeamNumber: ["US"]
  SourceReconstructionProtocolElementNumber: ["US"]
  ReconstructionStartLocationSequence: "SQ"
  ReconstructionEndLocationSequence: "SQ"
  ReconstructionAlgorithmSequence: "SQ"
  ReconstructionTargetCenterLocationSequence: "SQ"
  ImageFilterDescription: "UT"
  CTDIvolNotificationTrigger: "FD"
  DLPNotificationTrigger: "FD"
  AutoKVPSelectionType: "CS"
  AutoKVPUpperBound: "FD"
  AutoKVPLowerBound: "FD"
  ProtocolDefinedPatientPosition: "CS"
  ContributingEquipmentSequence: "SQ"
  ContributionDateTime: "DT"
  ContributionDescription: "ST"
  StudyInstanceUID: "UI"
  SeriesInstanceUID: "UI"
  StudyID: "SH"
  SeriesNumber: "IS"
  AcquisitionNumber: "IS"
  InstanceNumber: "IS"
  IsotopeNumber: "IS"
  PhaseNumber: "IS"
  IntervalNumber: "IS"
  TimeSlotNumber: "IS"
  AngleNumber: "IS"
  ItemNumber: "IS"
  PatientOrientation: ["CS"]
  OverlayNumber: "IS"
  CurveNumber: "IS"
  LUTNumber: "IS"
  PyramidLabel: "LO"
  ImagePosition: ["DS"]
  ImagePositionPatient: ["DS"]
  ImageOrientation: ["DS"]
  ImageOrientationPatient: ["DS"]
  Location: "DS"
  FrameOfReferenceUID: "UI"
  Laterality: "CS"
  ImageLaterality: "CS"
  ImageGeometryType: "LO"
  MaskingImage: ["CS"]
  ReportNumber: "IS"
  TemporalPositionIdentifier: "IS"
  NumberOfTemporalPositions: "IS"
  TemporalResolution: "DS"
  SynchronizationFrameOfReferenceUID: "UI"
  SOPInstanceUIDOfConcatenationSource: "UI"
  SeriesInStudy: "IS"
  AcquisitionsInSeries: "IS"
  ImagesInAcquisition: "IS"
  ImagesInSeries: "IS"
  AcquisitionsInStudy: "IS"
  ImagesInStudy: "IS"
  Reference: ["LO"]
  TargetPositionReferenceIndicator: "LO"
  PositionReferenceIndicator: "LO"
  SliceLocation: "DS"
  OtherStudyNumbers: ["IS"]
  NumberOfPatientRelatedStudies: "IS"
  NumberOfPatientRelatedSeries: "IS"
  NumberOfPatientRelatedInstances: "IS"
  NumberOfStudyRelatedSeries: "IS"
  NumberOfStudyRelatedInstances: "IS"
  NumberOfSeriesRelatedInstances: "IS"
  SourceImageIDs: ["CS"]
  ModifyingDeviceID: "CS"
  ModifiedImageID: "CS"
  ModifiedImageDate: "DA"
  ModifyingDeviceManufacturer: "LO"
  ModifiedImageTime: "TM"
  ModifiedImageDescription: "LO"
  ImageComments: "LT"
  OriginalImageIdentification: ["AT"]
  OriginalImageIdentificationNomenclature: ["LO"]
  StackID: "SH"
  InStackPositionNumber: "UL"
  FrameAnatomySequence: "SQ"
  FrameLaterality: "CS"
  FrameContentSequence: "SQ"
  PlanePositionSequence: "SQ"
  PlaneOrientationSequence: "SQ"
  TemporalPositionIndex: "UL"
  NominalCardiacTriggerDelayTime: "FD"
  NominalCardiacTriggerTimePriorToRPeak: "FL"
  ActualCardiacTriggerTimePriorToRPeak: "FL"
  FrameAcquisitionNumber: "US"
  DimensionIndexValues: ["UL"]
  FrameComments: "LT"
  ConcatenationUID: "UI"
  InConcatenationNumber: "US"
  InConcatenationTotalNumber: "US"
  DimensionOrganizationUID: "UI"
  DimensionIndexPointer: "AT"
  FunctionalGroupPointer: "AT"
  UnassignedSharedConvertedAttributesSequence: "SQ"
  UnassignedPerFrameConvertedAttributesSequence: "SQ"
  ConversionSourceAttributesSequence: "SQ"
  DimensionIndexPrivateCreator: "LO"
  DimensionOrganizationSequence: "SQ"
  DimensionIndexSequence: "SQ"
  ConcatenationFrameOffsetNumber: "UL"
  FunctionalGroupPrivateCreator: "LO"
  NominalPercentageOfCardiacPhase: "FL"
  NominalPercentageOfRespiratoryPhase: "FL"
  StartingRespiratoryAmplitude: "FL"
  StartingRespiratoryPhase: "CS"
  EndingRespiratoryAmplitude: "FL"
  EndingRespiratoryPhase: "CS"
  RespiratoryTriggerType: "CS"
  RRIntervalTimeNominal: "FD"
  ActualCardiacTriggerDelayTime: "FD"
  RespiratorySynchronizationSequence: "SQ"
  RespiratoryIntervalTime: "FD"
  NominalRespiratoryTriggerDelayTime: "FD"
  RespiratoryTriggerDelayThreshold: "FD"
  ActualRespiratoryTriggerDelayTime: "FD"
  ImagePositionVolume: ["FD"]
  ImageOrientationVolume: ["FD"]
  UltrasoundAcquisitionGeometry: "CS"
  ApexPosition: ["FD"]
  VolumeToTransducerMappingMatrix: ["FD"]
  VolumeToTableMappingMatrix: ["FD"]
  VolumeToTransducerRelationship: "CS"
  PatientFrameOfReferenceSource: "CS"
  TemporalPositionTimeOffset: "FD"
  PlanePositionVolumeSequence: "SQ"
  PlaneOrientationVolumeSequence: "SQ"
  TemporalPositionSequence: "SQ"
  DimensionOrganizationType: "CS"
  VolumeFrameOfReferenceUID: "UI"
  TableFrameOfReferenceUID: "UI"
  DimensionDescriptionLabel: "LO"
  PatientOrientationInFrameSequence: "SQ"
  FrameLabel: "LO"
  AcquisitionIndex: ["US"]
  ContributingSOPInstancesReferenceSequence: "SQ"
  ReconstructionIndex: "US"
  LightPathFilterPassThroughWavelength: "US"
  LightPathFilterPassBand: ["US"]
  ImagePathFilterPassThroughWavelength: "US"
  ImagePathFilterPassBand: ["US"]
  PatientEyeMovementCommanded: "CS"
  PatientEyeMovementCommandCodeSequence: "SQ"
  SphericalLensPower: "FL"
  CylinderLensPower: "FL"
  CylinderAxis: "FL"
  EmmetropicMagnification: "FL"
  IntraOcularPressure: "FL"
  HorizontalFieldOfView: "FL"
  PupilDilated: "CS"
  DegreeOfDilation: "FL"
  StereoBaselineAngle: "FL"
  StereoBaselineDisplacement: "FL"
  StereoHorizontalPixelOffset: "FL"
  StereoVerticalPixelOffset: "FL"
  StereoRotation: "FL"
  AcquisitionDeviceTypeCodeSequence: "SQ"
  IlluminationTypeCodeSequence: "SQ"
  LightPathFilterTypeStackCodeSequence: "SQ"
  ImagePathFilterTypeStackCodeSequence: "SQ"
  LensesCodeSequence: "SQ"
  ChannelDescriptionCodeSequence: "SQ"
  RefractiveStateSequence: "SQ"
  MydriaticAgentCodeSequence: "SQ"
  RelativeImagePositionCodeSequence: "SQ"
  CameraAngleOfView: "FL"
  StereoPairsSequence: "SQ"
  LeftImageSequence: "SQ"
  RightImageSequence: "SQ"
  StereoPairsPresent: "CS"
  AxialLengthOfTheEye: "FL"
  OphthalmicFrameLocationSequence: "SQ"
  ReferenceCoordinates: ["FL"]
  DepthSpatialResolution: "FL"
  MaximumDepthDistortion: "FL"
  AlongScanSpatialResolution: "FL"
  MaximumAlongScanDistortion: "FL"
  OphthalmicImageOrientation: "CS"
  DepthOfTransverseImage: "FL"
  MydriaticAgentConcentrationUnitsSequence: "SQ"
  AcrossScanSpatialResolution: "FL"
  MaximumAcrossScanDistortion: "FL"
  MydriaticAgentConcentration: "DS"
  IlluminationWaveLength: "FL"
  IlluminationPower: "FL"
  IlluminationBandwidth: "FL"
  MydriaticAgentSequence: "SQ"
  OphthalmicAxialMeasurementsRightEyeSequence: "SQ"
  OphthalmicAxialMeasurementsLeftEyeSequence: "SQ"
  OphthalmicAxialMeasurementsDeviceType: "CS"
  OphthalmicAxialLengthMeasurementsType: "CS"
  OphthalmicAxialLengthSequence: "SQ"
  OphthalmicAxialLength: "FL"
  LensStatusCodeSequence: "SQ"
  VitreousStatusCodeSequence: "SQ"
  IOLFormulaCodeSequence: "SQ"
  IOLFormulaDetail: "LO"
  KeratometerIndex: "FL"
  SourceOfOphthalmicAxialLengthCodeSequence: "SQ"
  SourceOfCornealSizeDataCodeSequence: "SQ"
  TargetRefraction: "FL"
  RefractiveProcedureOccurred: "CS"
  RefractiveSurgeryTypeCodeSequence: "SQ"
  OphthalmicUltrasoundMethodCodeSequence: "SQ"
  SurgicallyInducedAstigmatismSequence: "SQ"
  TypeOfOpticalCorrection: "CS"
  ToricIOLPowerSequence: "SQ"
  PredictedToricErrorSequence: "SQ"
  PreSelectedForImplantation: "CS"
  ToricIOLPowerForExactEmmetropiaSequence: "SQ"
  ToricIOLPowerForExactTargetRefractionSequence: "SQ"
  OphthalmicAxialLengthMeasurementsSequence: "SQ"
  IOLPower: "FL"
  PredictedRefractiveError: "FL"
  OphthalmicAxialLengthVelocity: "FL"
  LensStatusDescription: "LO"
  VitreousStatusDescription: "LO"
  IOLPowerSequence: "SQ"
  LensConstantSequence: "SQ"
  IOLManufacturer: "LO"
  LensConstantDescription: "LO"
  ImplantName: "LO"
  KeratometryMeasurementTypeCodeSequence: "SQ"
  ImplantPartNumber: "LO"
  ReferencedOphthalmicAxialMeasurementsSequence: "SQ"
  OphthalmicAxialLengthMeasurementsSegmentNameCodeSequence: "SQ"
  RefractiveErrorBeforeRefractiveSurgeryCodeSequence: "SQ"
  IOLPowerForExactEmmetropia: "FL"
  IOLPowerForExactTargetRefraction: "FL"
  AnteriorChamberDepthDefinitionCodeSequence: "SQ"
  LensThicknessSequence: "SQ"
  AnteriorChamberDepthSequence: "SQ"
  CalculationCommentSequence: "SQ"
  CalculationCommentType: "CS"
  CalculationComment: "LT"
  LensThickness: "FL"
  AnteriorChamberDepth: "FL"
  SourceOfLensThicknessDataCodeSequence: "SQ"
  SourceOfAnteriorChamberDepthDataCodeSequence: "SQ"
  SourceOfRefractiveMeasurementsSequence: "SQ"
  SourceOfRefractiveMeasurementsCodeSequence: "SQ"
  OphthalmicAxialLengthMeasurementModified: "CS"
  OphthalmicAxialLengthDataSourceCodeSequence: "SQ"
  OphthalmicAxialLengthAcquisitionMethodCodeSequence: "SQ"
  SignalToNoiseRatio: "FL"
  OphthalmicAxialLengthDataSourceDescription: "LO"
  OphthalmicAxialLengthMeasurementsTotalLengthSequence: "SQ"
  OphthalmicAxialLengthMeasurementsSegmentalLengthSequence: "SQ"
  OphthalmicAxialLengthMeasurementsLengthSummationSequence: "SQ"
  UltrasoundOphthalmicAxialLengthMeasurementsSequence: "SQ"
  OpticalOphthalmicAxialLengthMeasurementsSequence: "SQ"
  UltrasoundSelectedOphthalmicAxialLengthSequence: "SQ"
  OphthalmicAxialLengthSelectionMethodCodeSequence: "SQ"
  OpticalSelectedOphthalmicAxialLengthSequence: "SQ"
  SelectedSegmentalOphthalmicAxialLengthSequence: "SQ"
  SelectedTotalOphthalmicAxialLengthSequence: "SQ"
  OphthalmicAxialLengthQualityMetricSequence: "SQ"
  OphthalmicAxialLengthQualityMetricTypeCodeSequence: "SQ"
  OphthalmicAxialLengthQualityMetricTypeDescription: "LO"
  IntraocularLensCalculationsRightEyeSequence: "SQ"
  IntraocularLensCalculationsLeftEyeSequence: "SQ"
  ReferencedOphthalmicAxialLengthMeasurementQCImageSequence: "SQ"
  OphthalmicMappingDeviceType: "CS"
  AcquisitionMethodCodeSequence: "SQ"
  AcquisitionMethodAlgorithmSequence: "SQ"
  OphthalmicThicknessMapTypeCodeSequence: "SQ"
  OphthalmicThicknessMappingNormalsSequence: "SQ"
  RetinalThicknessDefinitionCodeSequence: "SQ"
  PixelValueMappingToCodedConceptSequence: "SQ"
  MappedPixelValue: "US|SS"
  PixelValueMappingExplanation: "LO"
  OphthalmicThicknessMapQualityThresholdSequence: "SQ"
  OphthalmicThicknessMapThresholdQualityRating: "FL"
  AnatomicStructureReferencePoint: ["FL"]
  RegistrationToLocalizerSequence: "SQ"
  RegisteredLocalizerUnits: "CS"
  RegisteredLocalizerTopLeftHandCorner: ["FL"]
  RegisteredLocalizerBottomRightHandCorner: ["FL"]
  OphthalmicThicknessMapQualityRatingSequence: "SQ"
  RelevantOPTAttributesSequence: "SQ"
  TransformationMethodCodeSequence: "SQ"
  TransformationAlgorithmSequence: "SQ"
  OphthalmicAxialLengthMethod: "CS"
  OphthalmicFOV: "FL"
  TwoDimensionalToThreeDimensionalMapSequence: "SQ"
  WideFieldOphthalmicPhotographyQualityRatingSequence: "SQ"
  WideFieldOphthalmicPhotographyQualityThresholdSequence: "SQ"
  WideFieldOphthalmicPhotographyThresholdQualityRating: "FL"
  XCoordinatesCenterPixelViewAngle: "FL"
  YCoordinatesCenterPixelViewAngle: "FL"
  NumberOfMapPoints: "UL"
  TwoDimensionalToThreeDimensionalMapData: "OF"
  DerivationAlgorithmSequence: "SQ"
  OphthalmicImageTypeCodeSequence: "SQ"
  OphthalmicImageTypeDescription: "LO"
  ScanPatternTypeCodeSequence: "SQ"
  ReferencedSurfaceMeshIdentificationSequence: "SQ"
  OphthalmicVolumetricPropertiesFlag: "CS"
  OphthalmicAnatomicReferencePointXCoordinate: "FL"
  OphthalmicAnatomicReferencePointYCoordinate: "FL"
  OphthalmicEnFaceImageQualityRatingSequence: "SQ"
  QualityThreshold: "DS"
  OCTBscanAnalysisAcquisitionParametersSequence: "SQ"
  NumberOfBscansPerFrame: "UL"
  BscanSlabThickness: "FL"
  DistanceBetweenBscanSlabs: "FL"
  BscanCycleTime: "FL"
  BscanCycleTimeVector: ["FL"]
  AscanRate: "FL"
  BscanRate: "FL"
  SurfaceMeshZPixelOffset: "UL"
  VisualFieldHorizontalExtent: "FL"
  VisualFieldVerticalExtent: "FL"
  VisualFieldShape: "CS"
  ScreeningTestModeCodeSequence: "SQ"
  MaximumStimulusLuminance: "FL"
  BackgroundLuminance: "FL"
  StimulusColorCodeSequence: "SQ"
  BackgroundIlluminationColorCodeSequence: "SQ"
  StimulusArea: "FL"
  StimulusPresentationTime: "FL"
  FixationSequence: "SQ"
  FixationMonitoringCodeSequence: "SQ"
  VisualFieldCatchTrialSequence: "SQ"
  FixationCheckedQuantity: "US"
  PatientNotProperlyFixatedQuantity: "US"
  PresentedVisualStimuliDataFlag: "CS"
  NumberOfVisualStimuli: "US"
  ExcessiveFixationLossesDataFlag: "CS"
  ExcessiveFixationLosses: "CS"
  StimuliRetestingQuantity: "US"
  CommentsOnPatientPerformanceOfVisualField: "LT"
  FalseNegativesEstimateFlag: "CS"
  FalseNegativesEstimate: "FL"
  NegativeCatchTrialsQuantity: "US"
  FalseNegativesQuantity: "US"
  ExcessiveFalseNegativesDataFlag: "CS"
  ExcessiveFalseNegatives: "CS"
  FalsePositivesEstimateFlag: "CS"
  FalsePositivesEstimate: "FL"
  CatchTrialsDataFlag: "CS"
  PositiveCatchTrialsQuantity: "US"
  TestPointNormalsDataFlag: "CS"
  TestPointNormalsSequence: "SQ"
  GlobalDeviationProbabilityNormalsFlag: "CS"
  FalsePositivesQuantity: "US"
  ExcessiveFalsePositivesDataFlag: "CS"
  ExcessiveFalsePositives: "CS"
  VisualFieldTestNormalsFlag: "CS"
  ResultsNormalsSequence: "SQ"
  AgeCorrectedSensitivityDeviationAlgorithmSequence: "SQ"
  GlobalDeviationFromNormal: "FL"
  GeneralizedDefectSensitivityDeviationAlgorithmSequence: "SQ"
  LocalizedDeviationFromNormal: "FL"
  PatientReliabilityIndicator: "LO"
  VisualFieldMeanSensitivity: "FL"
  GlobalDeviationProbability: "FL"
  LocalDeviationProbabilityNormalsFlag: "CS"
  LocalizedDeviationProbability: "FL"
  ShortTermFluctuationCalculated: "CS"
  ShortTermFluctuation: "FL"
  ShortTermFluctuationProbabilityCalculated: "CS"
  ShortTermFluctuationProbability: "FL"
  CorrectedLocalizedDeviationFromNormalCalculated: "CS"
  CorrectedLocalizedDeviationFromNormal: "FL"
  CorrectedLocalizedDeviationFromNormalProbabilityCalculated: "CS"
  CorrectedLocalizedDeviationFromNormalProbability: "FL"
  GlobalDeviationProbabilitySequence: "SQ"
  LocalizedDeviationProbabilitySequence: "SQ"
  FovealSensitivityMeasured: "CS"
  FovealSensitivity: "FL"
  VisualFieldTestDuration: "FL"
  VisualFieldTestPointSequence: "SQ"
  VisualFieldTestPointXCoordinate: "FL"
  VisualFieldTestPointYCoordinate: "FL"
  AgeCorrectedSensitivityDeviationValue: "FL"
  StimulusResults: "CS"
  SensitivityValue: "FL"
  RetestStimulusSeen: "CS"
  RetestSensitivityValue: "FL"
  VisualFieldTestPointNormalsSequence: "SQ"
  QuantifiedDefect: "FL"
  AgeCorrectedSensitivityDeviationProbabilityValue: "FL"
  GeneralizedDefectCorrectedSensitivityDeviationFlag: "CS"
  GeneralizedDefectCorrectedSensitivityDeviationValue: "FL"
  GeneralizedDefectCorrectedSensitivityDeviationProbabilityValue: "FL"
  MinimumSensitivityValue: "FL"
  BlindSpotLocalized: "CS"
  BlindSpotXCoordinate: "FL"
  BlindSpotYCoordinate: "FL"
  VisualAcuityMeasurementSequence: "SQ"
  RefractiveParametersUsedOnPatientSequence: "SQ"
  MeasurementLaterality: "CS"
  OphthalmicPatientClinicalInformationLeftEyeSequence: "SQ"
  OphthalmicPatientClinicalInformationRightEyeSequence: "SQ"
  FovealPointNormativeDataFlag: "CS"
  FovealPointProbabilityValue: "FL"
  ScreeningBaselineMeasured: "CS"
  ScreeningBaselineMeasuredSequence: "SQ"
  ScreeningBaselineType: "CS"
  ScreeningBaselineValue: "FL"
  AlgorithmSource: "LO"
  DataSetName: "LO"
  DataSetVersion: "LO"
  DataSetSource: "LO"
  DataSetDescription: "LO"
  VisualFieldTestReliabilityGlobalIndexSequence: "SQ"
  VisualFieldGlobalResultsIndexSequence: "SQ"
  DataObservationSequence: "SQ"
  IndexNormalsFlag: "CS"
  IndexProbability: "FL"
  IndexProbabilitySequence: "SQ"
  SamplesPerPixel: "US"
  SamplesPerPixelUsed: "US"
  PhotometricInterpretation: "CS"
  ImageDimensions: "US"
  PlanarConfiguration: "US"
  NumberOfFrames: "IS"
  FrameIncrementPointer: ["AT"]
  FrameDimensionPointer: ["AT"]
  Rows: "US"
  Columns: "US"
  Planes: "US"
  UltrasoundColorDataPresent: "US"
  PixelSpacing: ["DS"]
  ZoomFactor: ["DS"]
  ZoomCenter: ["DS"]
  PixelAspectRatio: ["IS"]
  ImageFormat: "CS"
  ManipulatedImage: ["LO"]
  CorrectedImage: ["CS"]
  CompressionRecognitionCode: "LO"
  CompressionCode: "CS"
  CompressionOriginator: "SH"
  CompressionLabel: "LO"
  CompressionDescription: "SH"
  CompressionSequence: ["CS"]
  CompressionStepPointers: ["AT"]
  RepeatInterval: "US"
  BitsGrouped: "US"
  PerimeterTable: ["US"]
  PerimeterValue: "US|SS"
  PredictorRows: "US"
  PredictorColumns: "US"
  PredictorConstants: ["US"]
  BlockedPixels: "CS"
  BlockRows: "US"
  BlockColumns: "US"
  RowOverlap: "US"
  ColumnOverlap: "US"
  BitsAllocated: "US"
  BitsStored: "US"
  HighBit: "US"
  PixelRepresentation: "US"
  SmallestValidPixelValue: "US|SS"
  LargestValidPixelValue: "US|SS"
  SmallestImagePixelValue: "US|SS"
  LargestImagePixelValue: "US|SS"
  SmallestPixelValueInSeries: "US|SS"
  LargestPixelValueInSeries: "US|SS"
  SmallestImagePixelValueInPlane: "US|SS"
  LargestImagePixelValueInPlane: "US|SS"
  PixelPaddingValue: "US|SS"
  PixelPaddingRangeLimit: "US|SS"
  FloatPixelPaddingValue: "FL"
  DoubleFloatPixelPaddingValue: "FD"
  FloatPixelPaddingRangeLimit: "FL"
  DoubleFloatPixelPaddingRangeLimit: "FD"
  ImageLocation: "US"
  QualityControlImage: "CS"
  BurnedInAnnotation: "CS"
  RecognizableVisualFeatures: "CS"
  LongitudinalTemporalInformationModified: "CS"
  ReferencedColorPaletteInstanceUID: "UI"
  TransformLabel: "LO"
  TransformVersionNumber: "LO"
  NumberOfTransformSteps: "US"
  SequenceOfCompressedData: ["LO"]
  DetailsOfCoefficients: ["AT"]
  RowsForNthOrderCoefficients: "US"
  ColumnsForNthOrderCoefficients: "US"
  CoefficientCoding: ["LO"]
  CoefficientCodingPointers: ["AT"]
  DCTLabel: "LO"
  DataBlockDescription: ["CS"]
  DataBlock: ["AT"]
  NormalizationFactorFormat: "US"
  ZonalMapNumberFormat: "US"
  ZonalMapLocation: ["AT"]
  ZonalMapFormat: "US"
  AdaptiveMapFormat: "US"
  CodeNumberFormat: "US"
  CodeLabel: ["CS"]
  NumberOfTables: "US"
  CodeTableLocation: ["AT"]
  BitsForCodeWord: "US"
  ImageDataLocation: ["AT"]
  PixelSpacingCalibrationType: "CS"
  PixelSpacingCalibrationDescription: "LO"
  PixelIntensityRelationship: "CS"
  PixelIntensityRelationshipSign: "SS"
  WindowCenter: ["DS"]
  WindowWidth: ["DS"]
  RescaleIntercept: "DS"
  RescaleSlope: "DS"
  RescaleType: "LO"
  WindowCenterWidthExplanation: ["LO"]
  VOILUTFunction: "CS"
  GrayScale: "CS"
  RecommendedViewingMode: "CS"
  GrayLookupTableDescriptor: ["US|SS"]
  RedPaletteColorLookupTableDescriptor: ["US|SS"]
  GreenPaletteColorLookupTableDescriptor: ["US|SS"]
  BluePaletteColorLookupTableDescriptor: ["US|SS"]
  AlphaPaletteColorLookupTableDescriptor: ["US"]
  LargeRedPaletteColorLookupTableDescriptor: ["US|SS"]
  LargeGreenPaletteColorLookupTableDescriptor: ["US|SS"]
  LargeBluePaletteColorLookupTableDescriptor: ["US|SS"]
  PaletteColorLookupTableUID: "UI"
  GrayLookupTableData: "US|OW"
  RedPaletteColorLookupTableData: "OW"
  GreenPaletteColorLookupTableData: "OW"
  BluePaletteColorLookupTableData: "OW"
  AlphaPaletteColorLookupTableData: "OW"
  LargeRedPaletteColorLookupTableData: "OW"
  LargeGreenPaletteColorLookupTableData: "OW"
  LargeBluePaletteColorLookupTableData: "OW"
  LargePaletteColorLookupTableUID: "UI"
  SegmentedRedPaletteColorLookupTableData: "OW"
  SegmentedGreenPaletteColorLookupTableData: "OW"
  SegmentedBluePaletteColorLookupTableData: "OW"
  SegmentedAlphaPaletteColorLookupTableData: "OW"
  StoredValueColorRangeSequence: "SQ"
  MinimumStoredValueMapped: "FD"
  MaximumStoredValueMapped: "FD"
  BreastImplantPresent: "CS"
  PartialView: "CS"
  PartialViewDescription: "ST"
  PartialViewCodeSequence: "SQ"
  SpatialLocationsPreserved: "CS"
  DataFrameAssignmentSequence: "SQ"
  DataPathAssignment: "CS"
  BitsMappedToColorLookupTable: "US"
  BlendingLUT1Sequence: "SQ"
  BlendingLUT1TransferFunction: "CS"
  BlendingWeightConstant: "FD"
  BlendingLookupTableDescriptor: ["US"]
  BlendingLookupTableData: "OW"
  EnhancedPaletteColorLookupTableSequence: "SQ"
  BlendingLUT2Sequence: "SQ"
  BlendingLUT2TransferFunction: "CS"
  DataPathID: "CS"
  RGBLUTTransferFunction: "CS"
  AlphaLUTTransferFunction: "CS"
  ICCProfile: "OB"
  ColorSpace: "CS"
  LossyImageCompression: "CS"
  LossyImageCompressionRatio: ["DS"]
  LossyImageCompressionMethod: ["CS"]
  ModalityLUTSequence: "SQ"
  LUTDescriptor: ["US|SS"]
  LUTExplanation: "LO"
  ModalityLUTType: "LO"
  LUTData: "US|OW"
  VOILUTSequence: "SQ"
  SoftcopyVOILUTSequence: "SQ"
  ImagePresentationComments: "LT"
  BiPlaneAcquisitionSequence: "SQ"
  RepresentativeFrameNumber: "US"
  FrameNumbersOfInterest: ["US"]
  FrameOfInterestDescription: ["LO"]
  FrameOfInterestType: ["CS"]
  MaskPointers: ["US"]
  RWavePointer: ["US"]
  MaskSubtractionSequence: "SQ"
  MaskOperation: "CS"
  ApplicableFrameRange: ["US"]
  MaskFrameNumbers: ["US"]
  ContrastFrameAveraging: "US"
  MaskSubPixelShift: ["FL"]
  TIDOffset: "SS"
  MaskOperationExplanation: "ST"
  EquipmentAdministratorSequence: "SQ"
  NumberOfDisplaySubsystems: "US"
  CurrentConfigurationID: "US"
  DisplaySubsystemID: "US"
  DisplaySubsystemName: "SH"
  DisplaySubsystemDescription: "LO"
  SystemStatus: "CS"
  SystemStatusComment: "LO"
  TargetLuminanceCharacteristicsSequence: "SQ"
  LuminanceCharacteristicsID: "US"
  DisplaySubsystemConfigurationSequence: "SQ"
  ConfigurationID: "US"
  ConfigurationName: "SH"
  ConfigurationDescription: "LO"
  ReferencedTargetLuminanceCharacteristicsID: "US"
  QAResultsSequence: "SQ"
  DisplaySubsystemQAResultsSequence: "SQ"
  ConfigurationQAResultsSequence: "SQ"
  MeasurementEquipmentSequence: "SQ"
  MeasurementFunctions: ["CS"]
  MeasurementEquipmentType: "CS"
  VisualEvaluationResultSequence: "SQ"
  DisplayCalibrationResultSequence: "SQ"
  DDLValue: "US"
  CIExyWhitePoint: ["FL"]
  DisplayFunctionType: "CS"
  GammaValue: "FL"
  NumberOfLuminancePoints: "US"
  LuminanceResponseSequence: "SQ"
  TargetMinimumLuminance: "FL"
  TargetMaximumLuminance: "FL"
  LuminanceValue: "FL"
  LuminanceResponseDescription: "LO"
  WhitePointFlag: "CS"
  DisplayDeviceTypeCodeSequence: "SQ"
  DisplaySubsystemSequence: "SQ"
  LuminanceResultSequence: "SQ"
  AmbientLightValueSource: "CS"
  MeasuredCharacteristics: ["CS"]
  LuminanceUniformityResultSequence: "SQ"
  VisualEvaluationTestSequence: "SQ"
  TestResult: "CS"
  TestResultComment: "LO"
  TestImageValidation: "CS"
  TestPatternCodeSequence: "SQ"
  MeasurementPatternCodeSequence: "SQ"
  VisualEvaluationMethodCodeSequence: "SQ"
  PixelDataProviderURL: "UR"
  DataPointRows: "UL"
  DataPointColumns: "UL"
  SignalDomainColumns: "CS"
  LargestMonochromePixelValue: "US"
  DataRepresentation: "CS"
  PixelMeasuresSequence: "SQ"
  FrameVOILUTSequence: "SQ"
  PixelValueTransformationSequence: "SQ"
  SignalDomainRows: "CS"
  DisplayFilterPercentage: "FL"
  FramePixelShiftSequence: "SQ"
  SubtractionItemID: "US"
  PixelIntensityRelationshipLUTSequence: "SQ"
  FramePixelDataPropertiesSequence: "SQ"
  GeometricalProperties: "CS"
  GeometricMaximumDistortion: "FL"
  ImageProcessingApplied: ["CS"]
  MaskSelectionMode: "CS"
  LUTFunction: "CS"
  MaskVisibilityPercentage: "FL"
  PixelShiftSequence: "SQ"
  RegionPixelShiftSequence: "SQ"
  VerticesOfTheRegion: ["SS"]
  MultiFramePresentationSequence: "SQ"
  PixelShiftFrameRange: ["US"]
  LUTFrameRange: ["US"]
  ImageToEquipmentMappingMatrix: ["DS"]
  EquipmentCoordinateSystemIdentification: "CS"
  StudyStatusID: "CS"
  StudyPriorityID: "CS"
  StudyIDIssuer: "LO"
  StudyVerifiedDate: "DA"
  StudyVerifiedTime: "TM"
  StudyReadDate: "DA"
  StudyReadTime: "TM"
  ScheduledStudyStartDate: "DA"
  ScheduledStudyStartTime: "TM"
  ScheduledStudyStopDate: "DA"
  ScheduledStudyStopTime: "TM"
  ScheduledStudyLocation: "LO"
  ScheduledStudyLocationAETitle: ["AE"]
  ReasonForStudy: "LO"
  RequestingPhysicianIdentificationSequence: "SQ"
  RequestingPhysician: "PN"
  RequestingService: "LO"
  RequestingServiceCodeSequence: "SQ"
  StudyArrivalDate: "DA"
  StudyArrivalTime: "TM"
  StudyCompletionDate: "DA"
  StudyCompletionTime: "TM"
  StudyComponentStatusID: "CS"
  RequestedProcedureDescription: "LO"
  RequestedProcedureCodeSequence: "SQ"
  RequestedLateralityCodeSequence: "SQ"
  ReasonForVisit: "UT"
  ReasonForVisitCodeSequence: "SQ"
  RequestedContrastAgent: "LO"
  StudyComments: "LT"
  FlowIdentifierSequence: "SQ"
  FlowIdentifier: "OB"
  FlowTransferSyntaxUID: "UI"
  FlowRTPSamplingRate: "UL"
  SourceIdentifier: "OB"
  FrameOriginTimestamp: "OB"
  IncludesImagingSubject: "CS"
  FrameUsefulnessGroupSequence: "SQ"
  RealTimeBulkDataFlowSequence: "SQ"
  CameraPositionGroupSequence: "SQ"
  IncludesInformation: "CS"
  TimeOfFrameGroupSequence: "SQ"
  ReferencedPatientAliasSequence: "SQ"
  VisitStatusID: "CS"
  AdmissionID: "LO"
  IssuerOfAdmissionID: "LO"
  IssuerOfAdmissionIDSequence: "SQ"
  RouteOfAdmissions: "LO"
  ScheduledAdmissionDate: "DA"
  ScheduledAdmissionTime: "TM"
  ScheduledDischargeDate: "DA"
  ScheduledDischargeTime: "TM"
  ScheduledPatientInstitutionResidence: "LO"
  AdmittingDate: "DA"
  AdmittingTime: "TM"
  DischargeDate: "DA"
  DischargeTime: "TM"
  DischargeDiagnosisDescription: "LO"
  DischargeDiagnosisCodeSequence: "SQ"
  SpecialNeeds: "LO"
  ServiceEpisodeID: "LO"
  IssuerOfServiceEpisodeID: "LO"
  ServiceEpisodeDescription: "LO"
  IssuerOfServiceEpisodeIDSequence: "SQ"
  PertinentDocumentsSequence: "SQ"
  PertinentResourcesSequence: "SQ"
  ResourceDescription: "LO"
  CurrentPatientLocation: "LO"
  PatientInstitutionResidence: "LO"
  PatientState: "LO"
  PatientClinicalTrialParticipationSequence: "SQ"
  VisitComments: "LT"
  WaveformOriginality: "CS"
  NumberOfWaveformChannels: "US"
  NumberOfWaveformSamples: "UL"
  SamplingFrequency: "DS"
  MultiplexGroupLabel: "SH"
  ChannelDefinitionSequence: "SQ"
  WaveformChannelNumber: "IS"
  ChannelLabel: "SH"
  ChannelStatus: ["CS"]
  ChannelSourceSequence: "SQ"
  ChannelSourceModifiersSequence: "SQ"
  SourceWaveformSequence: "SQ"
  ChannelDerivationDescription: "LO"
  ChannelSensitivity: "DS"
  ChannelSensitivityUnitsSequence: "SQ"
  ChannelSensitivityCorrectionFactor: "DS"
  ChannelBaseline: "DS"
  ChannelTimeSkew: "DS"
  ChannelSampleSkew: "DS"
  ChannelOffset: "DS"
  WaveformBitsStored: "US"
  FilterLowFrequency: "DS"
  FilterHighFrequency: "DS"
  NotchFilterFrequency: "DS"
  NotchFilterBandwidth: "DS"
  WaveformDataDisplayScale: "FL"
  WaveformDisplayBackgroundCIELabValue: ["US"]
  WaveformPresentationGroupSequence: "SQ"
  PresentationGroupNumber: "US"
  ChannelDisplaySequence: "SQ"
  ChannelRecommendedDisplayCIELabValue: ["US"]
  ChannelPosition: "FL"
  DisplayShadingFlag: "CS"
  FractionalChannelDisplayScale: "FL"
  AbsoluteChannelDisplayScale: "FL"
  MultiplexedAudioChannelsDescriptionCodeSequence: "SQ"
  ChannelIdentificationCode: "IS"
  ChannelMode: "CS"
  MultiplexGroupUID: "UI"
  PowerlineFrequency: "DS"
  ChannelImpedanceSequence: "SQ"
  ImpedanceValue: "DS"
  ImpedanceMeasurementDateTime: "DT"
  ImpedanceMeasurementFrequency: "DS"
  ImpedanceMeasurementCurrentType: "CS"
  WaveformAmplifierType: "CS"
  FilterLowFrequencyCharacteristicsSequence: "SQ"
  FilterHighFrequencyCharacteristicsSequence: "SQ"
  SummarizedFilterLookupTable: "SQ"
  NotchFilterCharacteristicsSequence: "SQ"
  WaveformFilterType: "CS"
  AnalogFilterCharacteristicsSequence: "SQ"
  AnalogFilterRollOff: "DS"
  AnalogFilterType: "SQ"
  DigitalFilterCharacteristicsSequence: "SQ"
  DigitalFilterOrder: "IS"
  DigitalFilterTypeCodeSequence: "SQ"
  WaveformFilterDescription: "ST"
  FilterLookupTableSequence: "SQ"
  FilterLookupTableDescription: "ST"
  FrequencyEncodingCodeSequence: "SQ"
  MagnitudeEncodingCodeSequence: "SQ"
  FilterLookupTableData: "OD"
  ScheduledStationAETitle: ["AE"]
  ScheduledProcedureStepStartDate: "DA"
  ScheduledProcedureStepStartTime: "TM"
  ScheduledProcedureStepEndDate: "DA"
  ScheduledProcedureStepEndTime: "TM"
  ScheduledPerformingPhysicianName: "PN"
  ScheduledProcedureStepDescription: "LO"
  ScheduledProtocolCodeSequence: "SQ"
  ScheduledProcedureStepID: "SH"
  StageCodeSequence: "SQ"
  ScheduledPerformingPhysicianIdentificationSequence: "SQ"
  ScheduledStationName: ["SH"]
  ScheduledProcedureStepLocation: "SH"
  PreMedication: "LO"
  ScheduledProcedureStepStatus: "CS"
  OrderPlacerIdentifierSequence: "SQ"
  OrderFillerIdentifierSequence: "SQ"
  LocalNamespaceEntityID: "UT"
  UniversalEntityID: "UT"
  UniversalEntityIDType: "CS"
  IdentifierTypeCode: "CS"
  AssigningFacilitySequence: "SQ"
  AssigningJurisdictionCodeSequence: "SQ"
  AssigningAgencyOrDepartmentCodeSequence: "SQ"
  ScheduledProcedureStepSequence: "SQ"
  ReferencedNonImageCompositeSOPInstanceSequence: "SQ"
  PerformedStationAETitle: "AE"
  PerformedStationName: "SH"
  PerformedLocation: "SH"
  PerformedProcedureStepStartDate: "DA"
  PerformedProcedureStepStartTime: "TM"
  PerformedProcedureStepEndDate: "DA"
  PerformedProcedureStepEndTime: "TM"
  PerformedProcedureStepStatus: "CS"
  PerformedProcedureStepID: "SH"
  PerformedProcedureStepDescription: "LO"
  PerformedProcedureTypeDescription: "LO"
  PerformedProtocolCodeSequence: "SQ"
  PerformedProtocolType: "CS"
  ScheduledStepAttributesSequence: "SQ"
  RequestAttributesSequence: "SQ"
  CommentsOnThePerformedProcedureStep: "ST"
  PerformedProcedureStepDiscontinuationReasonCodeSequence: "SQ"
  QuantitySequence: "SQ"
  Quantity: "DS"
  MeasuringUnitsSequence: "SQ"
  BillingItemSequence: "SQ"
  TotalTimeOfFluoroscopy: "US"
  TotalNumberOfExposures: "US"
  EntranceDose: "US"
  ExposedArea: ["US"]
  DistanceSourceToEntrance: "DS"
  DistanceSourceToSupport: "DS"
  ExposureDoseSequence: "SQ"
  CommentsOnRadiationDose: "ST"
  XRayOutput: "DS"
  HalfValueLayer: "DS"
  OrganDose: "DS"
  OrganExposed: "CS"
  BillingProcedureStepSequence: "SQ"
  FilmConsumptionSequence: "SQ"
  BillingSuppliesAndDevicesSequence: "SQ"
  ReferencedProcedureStepSequence: "SQ"
  PerformedSeriesSequence: "SQ"
  CommentsOnTheScheduledProcedureStep: "LT"
  ProtocolContextSequence: "SQ"
  ContentItemModifierSequence: "SQ"
  ScheduledSpecimenSequence: "SQ"
  SpecimenAccessionNumber: "LO"
  ContainerIdentifier: "LO"
  IssuerOfTheContainerIdentifierSequence: "SQ"
  AlternateContainerIdentifierSequence: "SQ"
  ContainerTypeCodeSequence: "SQ"
  ContainerDescription: "LO"
  ContainerComponentSequence: "SQ"
  SpecimenSequence: "SQ"
  SpecimenIdentifier: "LO"
  SpecimenDescriptionSequenceTrial: "SQ"
  SpecimenDescriptionTrial: "ST"
  SpecimenUID: "UI"
  AcquisitionContextSequence: "SQ"
  AcquisitionContextDescription: "ST"
  SpecimenDescriptionSequence: "SQ"
  IssuerOfTheSpecimenIdentifierSequence: "SQ"
  SpecimenTypeCodeSequence: "SQ"
  SpecimenShortDescription: "LO"
  SpecimenDetailedDescription: "UT"
  SpecimenPreparationSequence: "SQ"
  SpecimenPreparationStepContentItemSequence: "SQ"
  SpecimenLocalizationContentItemSequence: "SQ"
  SlideIdentifier: "LO"
  WholeSlideMicroscopyImageFrameTypeSequence: "SQ"
  ImageCenterPointCoordinatesSequence: "SQ"
  XOffsetInSlideCoordinateSystem: "DS"
  YOffsetInSlideCoordinateSystem: "DS"
  ZOffsetInSlideCoordinateSystem: "DS"
  PixelSpacingSequence: "SQ"
  CoordinateSystemAxisCodeSequence: "SQ"
  MeasurementUnitsCodeSequence: "SQ"
  VitalStainCodeSequenceTrial: "SQ"
  RequestedProcedureID: "SH"
  ReasonForTheRequestedProcedure: "LO"
  RequestedProcedurePriority: "SH"
  PatientTransportArrangements: "LO"
  RequestedProcedureLocation: "LO"
  PlacerOrderNumberProcedure: "SH"
  FillerOrderNumberProcedure: "SH"
  ConfidentialityCode: "LO"
  ReportingPriority: "SH"
  ReasonForRequestedProcedureCodeSequence: "SQ"
  NamesOfIntendedRecipientsOfResults: ["PN"]
  IntendedRecipientsOfResultsIdentificationSequence: "SQ"
  ReasonForPerformedProcedureCodeSequence: "SQ"
  RequestedProcedureDescriptionTrial: "LO"
  PersonIdentificationCodeSequence: "SQ"
  PersonAddress: "ST"
  PersonTelephoneNumbers: ["LO"]
  PersonTelecomInformation: "LT"
  RequestedProcedureComments: "LT"
  ReasonForTheImagingServiceRequest: "LO"
  IssueDateOfImagingServiceRequest: "DA"
  IssueTimeOfImagingServiceRequest: "TM"
  PlacerOrderNumberImagingServiceRequestRetired: "SH"
  FillerOrderNumberImagingServiceRequestRetired: "SH"
  OrderEnteredBy: "PN"
  OrderEntererLocation: "SH"
  OrderCallbackPhoneNumber: "SH"
  OrderCallbackTelecomInformation: "LT"
  PlacerOrderNumberImagingServiceRequest: "LO"
  FillerOrderNumberImagingServiceRequest: "LO"
  ImagingServiceRequestComments: "LT"
  ConfidentialityConstraintOnPatientDataDescription: "LO"
  GeneralPurposeScheduledProcedureStepStatus: "CS"
  GeneralPurposePerformedProcedureStepStatus: "CS"
  GeneralPurposeScheduledProcedureStepPriority: "CS"
  ScheduledProcessingApplicationsCodeSequence: "SQ"
  ScheduledProcedureStepStartDateTime: "DT"
  MultipleCopiesFlag: "CS"
  PerformedProcessingApplicationsCodeSequence: "SQ"
  ScheduledProcedureStepExpirationDateTime: "DT"
  HumanPerformerCodeSequence: "SQ"
  ScheduledProcedureStepModificationDateTime: "DT"
  ExpectedCompletionDateTime: "DT"
  ResultingGeneralPurposePerformedProcedureStepsSequence: "SQ"
  ReferencedGeneralPurposeScheduledProcedureStepSequence: "SQ"
  ScheduledWorkitemCodeSequence: "SQ"
  PerformedWorkitemCodeSequence: "SQ"
  InputAvailabilityFlag: "CS"
  InputInformationSequence: "SQ"
  RelevantInformationSequence: "SQ"
  ReferencedGeneralPurposeScheduledProcedureStepTransactionUID: "UI"
  ScheduledStationNameCodeSequence: "SQ"
  ScheduledStationClassCodeSequence: "SQ"
  ScheduledStationGeographicLocationCodeSequence: "SQ"
  PerformedStationNameCodeSequence: "SQ"
  PerformedStationClassCodeSequence: "SQ"
  PerformedStationGeographicLocationCodeSequence: "SQ"
  RequestedSubsequentWorkitemCodeSequence: "SQ"
  NonDICOMOutputCodeSequence: "SQ"
  OutputInformationSequence: "SQ"
  ScheduledHumanPerformersSequence: "SQ"
  ActualHumanPerformersSequence: "SQ"
  HumanPerformerOrganization: "LO"
  HumanPerformerName: "PN"
  RawDataHandling: "CS"
  InputReadinessState: "CS"
  PerformedProcedureStepStartDateTime: "DT"
  PerformedProcedureStepEndDateTime: "DT"
  ProcedureStepCancellationDateTime: "DT"
  OutputDestinationSequence: "SQ"
  DICOMStorageSequence: "SQ"
  STOWRSStorageSequence: "SQ"
  StorageURL: "UR"
  XDSStorageSequence: "SQ"
  EntranceDoseInmGy: "DS"
  EntranceDoseDerivation: "CS"
  ParametricMapFrameTypeSequence: "SQ"
  ReferencedImageRealWorldValueMappingSequence: "SQ"
  RealWorldValueMappingSequence: "SQ"
  PixelValueMappingCodeSequence: "SQ"
  LUTLabel: "SH"
  RealWorldValueLastValueMapped: "US|SS"
  RealWorldValueLUTData: ["FD"]
  DoubleFloatRealWorldValueLastValueMapped: "FD"
  DoubleFloatRealWorldValueFirstValueMapped: "FD"
  RealWorldValueFirstValueMapped: "US|SS"
  QuantityDefinitionSequence: "SQ"
  RealWorldValueIntercept: "FD"
  RealWorldValueSlope: "FD"
  FindingsFlagTrial: "CS"
  RelationshipType: "CS"
  FindingsSequenceTrial: "SQ"
  FindingsGroupUIDTrial: "UI"
  ReferencedFindingsGroupUIDTrial: "UI"
  FindingsGroupRecordingDateTrial: "DA"
  FindingsGroupRecordingTimeTrial: "TM"
  FindingsSourceCategoryCodeSequenceTrial: "SQ"
  VerifyingOrganization: "LO"
  DocumentingOrganizationIdentifierCodeSequenceTrial: "SQ"
  VerificationDateTime: "DT"
  ObservationDateTime: "DT"
  ObservationStartDateTime: "DT"
  ValueType: "CS"
  ConceptNameCodeSequence: "SQ"
  MeasurementPrecisionDescriptionTrial: "LO"
  ContinuityOfContent: "CS"
  UrgencyOrPriorityAlertsTrial: ["CS"]
  SequencingIndicatorTrial: "LO"
  DocumentIdentifierCodeSequenceTrial: "SQ"
  DocumentAuthorTrial: "PN"
  DocumentAuthorIdentifierCodeSequenceTrial: "SQ"
  IdentifierCodeSequenceTrial: "SQ"
  VerifyingObserverSequence: "SQ"
  ObjectBinaryIdentifierTrial: "OB"
  VerifyingObserverName: "PN"
  DocumentingObserverIdentifierCodeSequenceTrial: "SQ"
  AuthorObserverSequence: "SQ"
  ParticipantSequence: "SQ"
  CustodialOrganizationSequence: "SQ"
  ParticipationType: "CS"
  ParticipationDateTime: "DT"
  ObserverType: "CS"
  ProcedureIdentifierCodeSequenceTrial: "SQ"
  VerifyingObserverIdentificationCodeSequence: "SQ"
  ObjectDirectoryBinaryIdentifierTrial: "OB"
  EquivalentCDADocumentSequence: "SQ"
  ReferencedWaveformChannels: ["US"]
  DateOfDocumentOrVerbalTransactionTrial: "DA"
  TimeOfDocumentCreationOrVerbalTransactionTrial: "TM"
  DateTime: "DT"
  Date: "DA"
  Time: "TM"
  PersonName: "PN"
  UID: "UI"
  ReportStatusIDTrial: ["CS"]
  TemporalRangeType: "CS"
  ReferencedSamplePositions: ["UL"]
  ReferencedFrameNumbers: ["US"]
  ReferencedTimeOffsets: ["DS"]
  ReferencedDateTime: ["DT"]
  TextValue: "UT"
  FloatingPointValue: ["FD"]
  RationalNumeratorValue: ["SL"]
  RationalDenominatorValue: ["UL"]
  ObservationCategoryCodeSequenceTrial: "SQ"
  ConceptCodeSequence: "SQ"
  BibliographicCitationTrial: "ST"
  PurposeOfReferenceCodeSequence: "SQ"
  ObservationUID: "UI"
  ReferencedObservationUIDTrial: "UI"
  ReferencedObservationClassTrial: "CS"
  ReferencedObjectObservationClassTrial: "CS"
  AnnotationGroupNumber: "US"
  ObservationDateTrial: "DA"
  ObservationTimeTrial: "TM"
  MeasurementAutomationTrial: "CS"
  ModifierCodeSequence: "SQ"
  IdentificationDescriptionTrial: "ST"
  CoordinatesSetGeometricTypeTrial: "CS"
  AlgorithmCodeSequenceTrial: "SQ"
  AlgorithmDescriptionTrial: "ST"
  PixelCoordinatesSetTrial: ["SL"]
  MeasuredValueSequence: "SQ"
  NumericValueQualifierCodeSequence: "SQ"
  CurrentObserverTrial: "PN"
  NumericValue: ["DS"]
  ReferencedAccessionSequenceTrial: "SQ"
  ReportStatusCommentTrial: "ST"
  ProcedureContextSequenceTrial: "SQ"
  VerbalSourceTrial: "PN"
  AddressTrial: "ST"
  TelephoneNumberTrial: "LO"
  VerbalSourceIdentifierCodeSequenceTrial: "SQ"
  PredecessorDocumentsSequence: "SQ"
  ReferencedRequestSequence: "SQ"
  PerformedProcedureCodeSequence: "SQ"
  CurrentRequestedProcedureEvidenceSequence: "SQ"
  ReportDetailSequenceTrial: "SQ"
  PertinentOtherEvidenceSequence: "SQ"
  HL7StructuredDocumentReferenceSequence: "SQ"
  ObservationSubjectUIDTrial: "UI"
  ObservationSubjectClassTrial: "CS"
  ObservationSubjectTypeCodeSequenceTrial: "SQ"
  CompletionFlag: "CS"
  CompletionFlagDescription: "LO"
  VerificationFlag: "CS"
  ArchiveRequested: "CS"
  PreliminaryFlag: "CS"
  ContentTemplateSequence: "SQ"
  IdenticalDocumentsSequence: "SQ"
  ObservationSubjectContextFlagTrial: "CS"
  ObserverContextFlagTrial: "CS"
  ProcedureContextFlagTrial: "CS"
  ContentSequence: "SQ"
  RelationshipSequenceTrial: "SQ"
  RelationshipTypeCodeSequenceTrial: "SQ"
  LanguageCodeSequenceTrial: "SQ"
  TabulatedValuesSequence: "SQ"
  NumberOfTableRows: "UL"
  NumberOfTableColumns: "UL"
  TableRowNumber: "UL"
  TableColumnNumber: "UL"
  TableRowDefinitionSequence: "SQ"
  TableColumnDefinitionSequence: "SQ"
  CellValuesSequence: "SQ"
  UniformResourceLocatorTrial: "ST"
  WaveformAnnotationSequence: "SQ"
  TemplateIdentifier: "CS"
  TemplateVersion: "DT"
  TemplateLocalVersion: "DT"
  TemplateExtensionFlag: "CS"
  TemplateExtensionOrganizationUID: "UI"
  TemplateExtensionCreatorUID: "UI"
  ReferencedContentItemIdentifier: ["UL"]
  HL7InstanceIdentifier: "ST"
  HL7DocumentEffectiveTime: "DT"
  HL7DocumentTypeCodeSequence: "SQ"
  DocumentClassCodeSequence: "SQ"
  RetrieveURI: "UR"
  RetrieveLocationUID: "UI"
  TypeOfInstances: "CS"
  DICOMRetrievalSequence: "SQ"
  DICOMMediaRetrievalSequence: "SQ"
  WADORetrievalSequence: "SQ"
  XDSRetrievalSequence: "SQ"
  WADORSRetrievalSequence: "SQ"
  RepositoryUniqueID: "UI"
  HomeCommunityID: "UI"
  DocumentTitle: "ST"
  EncapsulatedDocument: "OB"
  MIMETypeOfEncapsulatedDocument: "LO"
  SourceInstanceSequence: "SQ"
  ListOfMIMETypes: ["LO"]
  EncapsulatedDocumentLength: "UL"
  ProductPackageIdentifier: "ST"
  SubstanceAdministrationApproval: "CS"
  ApprovalStatusFurtherDescription: "LT"
  ApprovalStatusDateTime: "DT"
  ProductTypeCodeSequence: "SQ"
  ProductName: ["LO"]
  ProductDescription: "LT"
  ProductLotIdentifier: "LO"
  ProductExpirationDateTime: "DT"
  SubstanceAdministrationDateTime: "DT"
  SubstanceAdministrationNotes: "LO"
  SubstanceAdministrationDeviceID: "LO"
  ProductParameterSequence: "SQ"
  SubstanceAdministrationParameterSequence: "SQ"
  ApprovalSequence: "SQ"
  AssertionCodeSequence: "SQ"
  AssertionUID: "UI"
  AsserterIdentificationSequence: "SQ"
  AssertionDateTime: "DT"
  AssertionExpirationDateTime: "DT"
  AssertionComments: "UT"
  RelatedAssertionSequence: "SQ"
  ReferencedAssertionUID: "UI"
  ApprovalSubjectSequence: "SQ"
  OrganizationalRoleCodeSequence: "SQ"
  LensDescription: "LO"
  RightLensSequence: "SQ"
  LeftLensSequence: "SQ"
  UnspecifiedLateralityLensSequence: "SQ"
  CylinderSequence: "SQ"
  PrismSequence: "SQ"
  HorizontalPrismPower: "FD"
  HorizontalPrismBase: "CS"
  VerticalPrismPower: "FD"
  VerticalPrismBase: "CS"
  LensSegmentType: "CS"
  OpticalTransmittance: "FD"
  ChannelWidth: "FD"
  PupilSize: "FD"
  CornealSize: "FD"
  CornealSizeSequence: "SQ"
  AutorefractionRightEyeSequence: "SQ"
  AutorefractionLeftEyeSequence: "SQ"
  DistancePupillaryDistance: "FD"
  NearPupillaryDistance: "FD"
  IntermediatePupillaryDistance: "FD"
  OtherPupillaryDistance: "FD"
  KeratometryRightEyeSequence: "SQ"
  KeratometryLeftEyeSequence: "SQ"
  SteepKeratometricAxisSequence: "SQ"
  RadiusOfCurvature: "FD"
  KeratometricPower: "FD"
  KeratometricAxis: "FD"
  FlatKeratometricAxisSequence: "SQ"
  BackgroundColor: "CS"
  Optotype: "CS"
  OptotypePresentation: "CS"
  SubjectiveRefractionRightEyeSequence: "SQ"
  SubjectiveRefractionLeftEyeSequence: "SQ"
  AddNearSequence: "SQ"
  AddIntermediateSequence: "SQ"
  AddOtherSequence: "SQ"
  AddPower: "FD"
  ViewingDistance: "FD"
  CorneaMeasurementsSequence: "SQ"
  SourceOfCorneaMeasurementDataCodeSequence: "SQ"
  SteepCornealAxisSequence: "SQ"
  FlatCornealAxisSequence: "SQ"
  CornealPower: "FD"
  CornealAxis: "FD"
  CorneaMeasurementMethodCodeSequence: "SQ"
  RefractiveIndexOfCornea: "FL"
  RefractiveIndexOfAqueousHumor: "FL"
  VisualAcuityTypeCodeSequence: "SQ"
  VisualAcuityRightEyeSequence: "SQ"
  VisualAcuityLeftEyeSequence: "SQ"
  VisualAcuityBothEyesOpenSequence: "SQ"
  ViewingDistanceType: "CS"
  VisualAcuityModifiers: ["SS"]
  DecimalVisualAcuity: "FD"
  OptotypeDetailedDefinition: "LO"
  ReferencedRefractiveMeasurementsSequence: "SQ"
  SpherePower: "FD"
  CylinderPower: "FD"
  CornealTopographySurface: "CS"
  CornealVertexLocation: ["FL"]
  PupilCentroidXCoordinate: "FL"
  PupilCentroidYCoordinate: "FL"
  EquivalentPupilRadius: "FL"
  CornealTopographyMapTypeCodeSequence: "SQ"
  VerticesOfTheOutlineOfPupil: ["IS"]
  CornealTopographyMappingNormalsSequence: "SQ"
  MaximumCornealCurvatureSequence: "SQ"
  MaximumCornealCurvature: "FL"
  MaximumCornealCurvatureLocation: ["FL"]
  MinimumKeratometricSequence: "SQ"
  SimulatedKeratometricCylinderSequence: "SQ"
  AverageCornealPower: "FL"
  CornealISValue: "FL"
  AnalyzedArea: "FL"
  SurfaceRegularityIndex: "FL"
  SurfaceAsymmetryIndex: "FL"
  CornealEccentricityIndex: "FL"
  KeratoconusPredictionIndex: "FL"
  DecimalPotentialVisualAcuity: "FL"
  CornealTopographyMapQualityEvaluation: "CS"
  SourceImageCornealProcessedDataSequence: "SQ"
  CornealPointLocation: ["FL"]
  CornealPointEstimated: "CS"
  AxialPower: "FL"
  TangentialPower: "FL"
  RefractivePower: "FL"
  RelativeElevation: "FL"
  CornealWavefront: "FL"
  ImagedVolumeWidth: "FL"
  ImagedVolumeHeight: "FL"
  ImagedVolumeDepth: "FL"
  TotalPixelMatrixColumns: "UL"
  TotalPixelMatrixRows: "UL"
  TotalPixelMatrixOriginSequence: "SQ"
  SpecimenLabelInImage: "CS"
  FocusMethod: "CS"
  ExtendedDepthOfField: "CS"
  NumberOfFocalPlanes: "US"
  DistanceBetweenFocalPlanes: "FL"
  RecommendedAbsentPixelCIELabValue: ["US"]
  IlluminatorTypeCodeSequence: "SQ"
  ImageOrientationSlide: ["DS"]
  OpticalPathSequence: "SQ"
  OpticalPathIdentifier: "SH"
  OpticalPathDescription: "ST"
  IlluminationColorCodeSequence: "SQ"
  SpecimenReferenceSequence: "SQ"
  CondenserLensPower: "DS"
  ObjectiveLensPower: "DS"
  ObjectiveLensNumericalAperture: "DS"
  PaletteColorLookupTableSequence: "SQ"
  ReferencedImageNavigationSequence: "SQ"
  TopLeftHandCornerOfLocalizerArea: ["US"]
  BottomRightHandCornerOfLocalizerArea: ["US"]
  OpticalPathIdentificationSequence: "SQ"
  PlanePositionSlideSequence: "SQ"
  ColumnPositionInTotalImagePixelMatrix: "SL"
  RowPositionInTotalImagePixelMatrix: "SL"
  PixelOriginInterpretation: "CS"
  NumberOfOpticalPaths: "UL"
  TotalPixelMatrixFocalPlanes: "UL"
  CalibrationImage: "CS"
  DeviceSequence: "SQ"
  ContainerComponentTypeCodeSequence: "SQ"
  ContainerComponentThickness: "FD"
  DeviceLength: "DS"
  ContainerComponentWidth: "FD"
  DeviceDiameter: "DS"
  DeviceDiameterUnits: "CS"
  DeviceVolume: "DS"
  InterMarkerDistance: "DS"
  ContainerComponentMaterial: "CS"
  ContainerComponentID: "LO"
  ContainerComponentLength: "FD"
  ContainerComponentDiameter: "FD"
  ContainerComponentDescription: "LO"
  DeviceDescription: "LO"
  LongDeviceDescription: "ST"
  ContrastBolusIngredientPercentByVolume: "FL"
  OCTFocalDistance: "FD"
  BeamSpotSize: "FD"
  EffectiveRefractiveIndex: "FD"
  OCTAcquisitionDomain: "CS"
  OCTOpticalCenterWavelength: "FD"
  AxialResolution: "FD"
  RangingDepth: "FD"
  ALineRate: "FD"
  ALinesPerFrame: "US"
  CatheterRotationalRate: "FD"
  ALinePixelSpacing: "FD"
  ModeOfPercutaneousAccessSequence: "SQ"
  IntravascularOCTFrameTypeSequence: "SQ"
  OCTZOffsetApplied: "CS"
  IntravascularFrameContentSequence: "SQ"
  IntravascularLongitudinalDistance: "FD"
  IntravascularOCTFrameContentSequence: "SQ"
  OCTZOffsetCorrection: "SS"
  CatheterDirectionOfRotation: "CS"
  SeamLineLocation: "FD"
  FirstALineLocation: "FD"
  SeamLineIndex: "US"
  NumberOfPaddedALines: "US"
  InterpolationType: "CS"
  RefractiveIndexApplied: "CS"
  EnergyWindowVector: ["US"]
  NumberOfEnergyWindows: "US"
  EnergyWindowInformationSequence: "SQ"
  EnergyWindowRangeSequence: "SQ"
  EnergyWindowLowerLimit: "DS"
  EnergyWindowUpperLimit: "DS"
  RadiopharmaceuticalInformationSequence: "SQ"
  ResidualSyringeCounts: "IS"
  EnergyWindowName: "SH"
  DetectorVector: ["US"]
  NumberOfDetectors: "US"
  DetectorInformationSequence: "SQ"
  PhaseVector: ["US"]
  NumberOfPhases: "US"
  PhaseInformationSequence: "SQ"
  NumberOfFramesInPhase: "US"
  PhaseDelay: "IS"
  PauseBetweenFrames: "IS"
  PhaseDescription: "CS"
  RotationVector: ["US"]
  NumberOfRotations: "US"
  RotationInformationSequence: "SQ"
  NumberOfFramesInRotation: "US"
  RRIntervalVector: ["US"]
  NumberOfRRIntervals: "US"
  GatedInformationSequence: "SQ"
  DataInformationSequence: "SQ"
  TimeSlotVector: ["US"]
  NumberOfTimeSlots: "US"
  TimeSlotInformationSequence: "SQ"
  TimeSlotTime: "DS"
  SliceVector: ["US"]
  NumberOfSlices: "US"
  AngularViewVector: ["US"]
  TimeSliceVector: ["US"]
  NumberOfTimeSlices: "US"
  StartAngle: "DS"
  TypeOfDetectorMotion: "CS"
  TriggerVector: ["IS"]
  NumberOfTriggersInPhase: "US"
  ViewCodeSequence: "SQ"
  ViewModifierCodeSequence: "SQ"
  RadionuclideCodeSequence: "SQ"
  AdministrationRouteCodeSequence: "SQ"
  RadiopharmaceuticalCodeSequence: "SQ"
  CalibrationDataSequence: "SQ"
  EnergyWindowNumber: "US"
  ImageID: "SH"
  PatientOrientationCodeSequence: "SQ"
  PatientOrientationModifierCodeSequence: "SQ"
  PatientGantryRelationshipCodeSequence: "SQ"
  SliceProgressionDirection: "CS"
  ScanProgressionDirection: "CS"
  SeriesType: ["CS"]
  Units: "CS"
  CountsSource: "CS"
  ReprojectionMethod: "CS"
  SUVType: "CS"
  RandomsCorrectionMethod: "CS"
  AttenuationCorrectionMethod: "LO"
  DecayCorrection: "CS"
  ReconstructionMethod: "LO"
  DetectorLinesOfResponseUsed: "LO"
  ScatterCorrectionMethod: "LO"
  AxialAcceptance: "DS"
  AxialMash: ["IS"]
  TransverseMash: "IS"
  DetectorElementSize: ["DS"]
  CoincidenceWindowWidth: "DS"
  SecondaryCountsType: ["CS"]
  FrameReferenceTime: "DS"
  PrimaryPromptsCountsAccumulated: "IS"
  SecondaryCountsAccumulated: ["IS"]
  SliceSensitivityFactor: "DS"
  DecayFactor: "DS"
  DoseCalibrationFactor: "DS"
  ScatterFractionFactor: "DS"
  DeadTimeFactor: "DS"
  ImageIndex: "US"
  CountsIncluded: ["CS"]
  DeadTimeCorrectionFlag: "CS"
  HistogramSequence: "SQ"
  HistogramNumberOfBins: "US"
  HistogramFirstBinValue: "US|SS"
  HistogramLastBinValue: "US|SS"
  HistogramBinWidth: "US"
  HistogramExplanation: "LO"
  HistogramData: ["UL"]
  SegmentationType: "CS"
  SegmentSequence: "SQ"
  SegmentedPropertyCategoryCodeSequence: "SQ"
  SegmentNumber: "US"
  SegmentLabel: "LO"
  SegmentDescription: "ST"
  SegmentationAlgorithmIdentificationSequence: "SQ"
  SegmentAlgorithmType: "CS"
  SegmentAlgorithmName: ["LO"]
  SegmentIdentificationSequence: "SQ"
  ReferencedSegmentNumber: ["US"]
  RecommendedDisplayGrayscaleValue: "US"
  RecommendedDisplayCIELabValue: ["US"]
  MaximumFractionalValue: "US"
  SegmentedPropertyTypeCodeSequence: "SQ"
  SegmentationFractionalType: "CS"
  SegmentedPropertyTypeModifierCodeSequence: "SQ"
  UsedSegmentsSequence: "SQ"
  SegmentsOverlap: "CS"
  TrackingID: "UT"
  TrackingUID: "UI"
  DeformableRegistrationSequence: "SQ"
  SourceFrameOfReferenceUID: "UI"
  DeformableRegistrationGridSequence: "SQ"
  GridDimensions: ["UL"]
  GridResolution: ["FD"]
  VectorGridData: "OF"
  PreDeformationMatrixRegistrationSequence: "SQ"
  PostDeformationMatrixRegistrationSequence: "SQ"
  NumberOfSurfaces: "UL"
  SurfaceSequence: "SQ"
  SurfaceNumber: "UL"
  SurfaceComments: "LT"
  SurfaceProcessing: "CS"
  SurfaceProcessingRatio: "FL"
  SurfaceProcessingDescription: "LO"
  RecommendedPresentationOpacity: "FL"
  RecommendedPresentationType: "CS"
  FiniteVolume: "CS"
  Manifold: "CS"
  SurfacePointsSequence: "SQ"
  SurfacePointsNormalsSequence: "SQ"
  SurfaceMeshPrimitivesSequence: "SQ"
  NumberOfSurfacePoints: "UL"
  PointCoordinatesData: "OF"
  PointPositionAccuracy: ["FL"]
  MeanPointDistance: "FL"
  MaximumPointDistance: "FL"
  PointsBoundingBoxCoordinates: ["FL"]
  AxisOfRotation: ["FL"]
  CenterOfRotation: ["FL"]
  NumberOfVectors: "UL"
  VectorDimensionality: "US"
  VectorAccuracy: ["FL"]
  VectorCoordinateData: "OF"
  DoublePointCoordinatesData: "OD"
  TrianglePointIndexList: "OW"
  EdgePointIndexList: "OW"
  VertexPointIndexList: "OW"
  TriangleStripSequence: "SQ"
  TriangleFanSequence: "SQ"
  LineSequence: "SQ"
  PrimitivePointIndexList: "OW"
  SurfaceCount: "UL"
  ReferencedSurfaceSequence: "SQ"
  ReferencedSurfaceNumber: "UL"
  SegmentSurfaceGenerationAlgorithmIdentificationSequence: "SQ"
  SegmentSurfaceSourceInstanceSequence: "SQ"
  AlgorithmFamilyCodeSequence: "SQ"
  AlgorithmNameCodeSequence: "SQ"
  AlgorithmVersion: "LO"
  AlgorithmParameters: "LT"
  FacetSequence: "SQ"
  SurfaceProcessingAlgorithmIdentificationSequence: "SQ"
  AlgorithmName: "LO"
  RecommendedPointRadius: "FL"
  RecommendedLineThickness: "FL"
  LongPrimitivePointIndexList: "OL"
  LongTrianglePointIndexList: "OL"
  LongEdgePointIndexList: "OL"
  LongVertexPointIndexList: "OL"
  TrackSetSequence: "SQ"
  TrackSequence: "SQ"
  RecommendedDisplayCIELabValueList: "OW"
  TrackingAlgorithmIdentificationSequence: "SQ"
  TrackSetNumber: "UL"
  TrackSetLabel: "LO"
  TrackSetDescription: "UT"
  TrackSetAnatomicalTypeCodeSequence: "SQ"
  MeasurementsSequence: "SQ"
  TrackSetStatisticsSequence: "SQ"
  FloatingPointValues: "OF"
  TrackPointIndexList: "OL"
  TrackStatisticsSequence: "SQ"
  MeasurementValuesSequence: "SQ"
  DiffusionAcquisitionCodeSequence: "SQ"
  DiffusionModelCodeSequence: "SQ"
  ImplantSize: "LO"
  ImplantTemplateVersion: "LO"
  ReplacedImplantTemplateSequence: "SQ"
  ImplantType: "CS"
  DerivationImplantTemplateSequence: "SQ"
  OriginalImplantTemplateSequence: "SQ"
  EffectiveDateTime: "DT"
  ImplantTargetAnatomySequence: "SQ"
  InformationFromManufacturerSequence: "SQ"
  NotificationFromManufacturerSequence: "SQ"
  InformationIssueDateTime: "DT"
  InformationSummary: "ST"
  ImplantRegulatoryDisapprovalCodeSequence: "SQ"
  OverallTemplateSpatialTolerance: "FD"
  HPGLDocumentSequence: "SQ"
  HPGLDocumentID: "US"
  HPGLDocumentLabel: "LO"
  ViewOrientationCodeSequence: "SQ"
  ViewOrientationModifierCodeSequence: "SQ"
  HPGLDocumentScaling: "FD"
  HPGLDocument: "OB"
  HPGLContourPenNumber: "US"
  HPGLPenSequence: "SQ"
  HPGLPenNumber: "US"
  HPGLPenLabel: "LO"
  HPGLPenDescription: "ST"
  RecommendedRotationPoint: ["FD"]
  BoundingRectangle: ["FD"]
  ImplantTemplate3DModelSurfaceNumber: ["US"]
  SurfaceModelDescriptionSequence: "SQ"
  SurfaceModelLabel: "LO"
  SurfaceModelScalingFactor: "FD"
  MaterialsCodeSequence: "SQ"
  CoatingMaterialsCodeSequence: "SQ"
  ImplantTypeCodeSequence: "SQ"
  FixationMethodCodeSequence: "SQ"
  MatingFeatureSetsSequence: "SQ"
  MatingFeatureSetID: "US"
  MatingFeatureSetLabel: "LO"
  MatingFeatureSequence: "SQ"
  MatingFeatureID: "US"
  MatingFeatureDegreeOfFreedomSequence: "SQ"
  DegreeOfFreedomID: "US"
  DegreeOfFreedomType: "CS"
  TwoDMatingFeatureCoordinatesSequence: "SQ"
  ReferencedHPGLDocumentID: "US"
  TwoDMatingPoint: ["FD"]
  TwoDMatingAxes: ["FD"]
  TwoDDegreeOfFreedomSequence: "SQ"
  ThreeDDegreeOfFreedomAxis: ["FD"]
  RangeOfFreedom: ["FD"]
  ThreeDMatingPoint: ["FD"]
  ThreeDMatingAxes: ["FD"]
  TwoDDegreeOfFreedomAxis: ["FD"]
  PlanningLandmarkPointSequence: "SQ"
  PlanningLandmarkLineSequence: "SQ"
  PlanningLandmarkPlaneSequence: "SQ"
  PlanningLandmarkID: "US"
  PlanningLandmarkDescription: "LO"
  PlanningLandmarkIdentificationCodeSequence: "SQ"
  TwoDPointCoordinatesSequence: "SQ"
  TwoDPointCoordinates: ["FD"]
  ThreeDPointCoordinates: ["FD"]
  TwoDLineCoordinatesSequence: "SQ"
  TwoDLineCoordinates: ["FD"]
  ThreeDLineCoordinates: ["FD"]
  TwoDPlaneCoordinatesSequence: "SQ"
  TwoDPlaneIntersection: ["FD"]
  ThreeDPlaneOrigin: ["FD"]
  ThreeDPlaneNormal: ["FD"]
  ModelModification: "CS"
  ModelMirroring: "CS"
  ModelUsageCodeSequence: "SQ"
  ModelGroupUID: "UI"
  RelativeURIReferenceWithinEncapsulatedDocument: "UR"
  AnnotationCoordinateType: "CS"
  AnnotationGroupSequence: "SQ"
  AnnotationGroupUID: "UI"
  AnnotationGroupLabel: "LO"
  AnnotationGroupDescription: "UT"
  AnnotationGroupGenerationType: "CS"
  AnnotationGroupAlgorithmIdentificationSequence: "SQ"
  AnnotationPropertyCategoryCodeSequence: "SQ"
  AnnotationPropertyTypeCodeSequence: "SQ"
  AnnotationPropertyTypeModifierCodeSequence: "SQ"
  NumberOfAnnotations: "UL"
  AnnotationAppliesToAllOpticalPaths: "CS"
  ReferencedOpticalPathIdentifier: ["SH"]
  AnnotationAppliesToAllZPlanes: "CS"
  CommonZCoordinateValue: ["FD"]
  AnnotationIndexList: "OL"
  GraphicAnnotationSequence: "SQ"
  GraphicLayer: "CS"
  BoundingBoxAnnotationUnits: "CS"
  AnchorPointAnnotationUnits: "CS"
  GraphicAnnotationUnits: "CS"
  UnformattedTextValue: "ST"
  TextObjectSequence: "SQ"
  GraphicObjectSequence: "SQ"
  BoundingBoxTopLeftHandCorner: ["FL"]
  BoundingBoxBottomRightHandCorner: ["FL"]
  BoundingBoxTextHorizontalJustification: "CS"
  AnchorPoint: ["FL"]
  AnchorPointVisibility: "CS"
  GraphicDimensions: "US"
  NumberOfGraphicPoints: "US"
  GraphicData: ["FL"]
  GraphicType: "CS"
  GraphicFilled: "CS"
  ImageRotationRetired: "IS"
  ImageHorizontalFlip: "CS"
  ImageRotation: "US"
  DisplayedAreaTopLeftHandCornerTrial: ["US"]
  DisplayedAreaBottomRightHandCornerTrial: ["US"]
  DisplayedAreaTopLeftHandCorner: ["SL"]
  DisplayedAreaBottomRightHandCorner: ["SL"]
  DisplayedAreaSelectionSequence: "SQ"
  GraphicLayerSequence: "SQ"
  GraphicLayerOrder: "IS"
  GraphicLayerRecommendedDisplayGrayscaleValue: "US"
  GraphicLayerRecommendedDisplayRGBValue: ["US"]
  GraphicLayerDescription: "LO"
  ContentLabel: "CS"
  ContentDescription: "LO"
  PresentationCreationDate: "DA"
  PresentationCreationTime: "TM"
  ContentCreatorName: "PN"
  ContentCreatorIdentificationCodeSequence: "SQ"
  AlternateContentDescriptionSequence: "SQ"
  PresentationSizeMode: "CS"
  PresentationPixelSpacing: ["DS"]
  PresentationPixelAspectRatio: ["IS"]
  PresentationPixelMagnificationRatio: "FL"
  GraphicGroupLabel: "LO"
  GraphicGroupDescription: "ST"
  CompoundGraphicSequence: "SQ"
  CompoundGraphicInstanceID: "UL"
  FontName: "LO"
  FontNameType: "CS"
  CSSFontName: "LO"
  RotationAngle: "FD"
  TextStyleSequence: "SQ"
  LineStyleSequence: "SQ"
  FillStyleSequence: "SQ"
  GraphicGroupSequence: "SQ"
  TextColorCIELabValue: ["US"]
  HorizontalAlignment: "CS"
  VerticalAlignment: "CS"
  ShadowStyle: "CS"
  ShadowOffsetX: "FL"
  ShadowOffsetY: "FL"
  ShadowColorCIELabValue: ["US"]
  Underlined: "CS"
  Bold: "CS"
  Italic: "CS"
  PatternOnColorCIELabValue: ["US"]
  PatternOffColorCIELabValue: ["US"]
  LineThickness: "FL"
  LineDashingStyle: "CS"
  LinePattern: "UL"
  FillPattern: "OB"
  FillMode: "CS"
  ShadowOpacity: "FL"
  GapLength: "FL"
  DiameterOfVisibility: "FL"
  RotationPoint: ["FL"]
  TickAlignment: "CS"
  ShowTickLabel: "CS"
  TickLabelAlignment: "CS"
  CompoundGraphicUnits: "CS"
  PatternOnOpacity: "FL"
  PatternOffOpacity: "FL"
  MajorTicksSequence: "SQ"
  TickPosition: "FL"
  TickLabel: "SH"
  CompoundGraphicType: "CS"
  GraphicGroupID: "UL"
  ShapeType: "CS"
  RegistrationSequence: "SQ"
  MatrixRegistrationSequence: "SQ"
  MatrixSequence: "SQ"
  FrameOfReferenceToDisplayedCoordinateSystemTransformationMatrix: ["FD"]
  FrameOfReferenceTransformationMatrixType: "CS"
  RegistrationTypeCodeSequence: "SQ"
  FiducialDescription: "ST"
  FiducialIdentifier: "SH"
  FiducialIdentifierCodeSequence: "SQ"
  ContourUncertaintyRadius: "FD"
  UsedFiducialsSequence: "SQ"
  GraphicCoordinatesDataSequence: "SQ"
  FiducialUID: "UI"
  ReferencedFiducialUID: "UI"
  FiducialSetSequence: "SQ"
  FiducialSequence: "SQ"
  FiducialsPropertyCategoryCodeSequence: "SQ"
  GraphicLayerRecommendedDisplayCIELabValue: ["US"]
  BlendingSequence: "SQ"
  RelativeOpacity: "FL"
  ReferencedSpatialRegistrationSequence: "SQ"
  BlendingPosition: "CS"
  PresentationDisplayCollectionUID: "UI"
  PresentationSequenceCollectionUID: "UI"
  PresentationSequencePositionIndex: "US"
  RenderedImageReferenceSequence: "SQ"
  VolumetricPresentationStateInputSequence: "SQ"
  PresentationInputType: "CS"
  InputSequencePositionIndex: "US"
  Crop: "CS"
  CroppingSpecificationIndex: ["US"]
  CompositingMethod: "CS"
  VolumetricPresentationInputNumber: "US"
  ImageVolumeGeometry: "CS"
  VolumetricPresentationInputSetUID: "UI"
  VolumetricPresentationInputSetSequence: "SQ"
  GlobalCrop: "CS"
  GlobalCroppingSpecificationIndex: ["US"]
  RenderingMethod: "CS"
  VolumeCroppingSequence: "SQ"
  VolumeCroppingMethod: "CS"
  BoundingBoxCrop: ["FD"]
  ObliqueCroppingPlaneSequence: "SQ"
  Plane: ["FD"]
  PlaneNormal: ["FD"]
  CroppingSpecificationNumber: "US"
  MultiPlanarReconstructionStyle: "CS"
  MPRThicknessType: "CS"
  MPRSlabThickness: "FD"
  MPRTopLeftHandCorner: ["FD"]
  MPRViewWidthDirection: ["FD"]
  MPRViewWidth: "FD"
  NumberOfVolumetricCurvePoints: "UL"
  VolumetricCurvePoints: "OD"
  MPRViewHeightDirection: ["FD"]
  MPRViewHeight: "FD"
  RenderProjection: "CS"
  ViewpointPosition: ["FD"]
  ViewpointLookAtPoint: ["FD"]
  ViewpointUpDirection: ["FD"]
  RenderFieldOfView: ["FD"]
  SamplingStepSize: "FD"
  ShadingStyle: "CS"
  AmbientReflectionIntensity: "FD"
  LightDirection: ["FD"]
  DiffuseReflectionIntensity: "FD"
  SpecularReflectionIntensity: "FD"
  Shininess: "FD"
  PresentationStateClassificationComponentSequence: "SQ"
  ComponentType: "CS"
  ComponentInputSequence: "SQ"
  VolumetricPresentationInputIndex: "US"
  PresentationStateCompositorComponentSequence: "SQ"
  WeightingTransferFunctionSequence: "SQ"
  WeightingLookupTableDescriptor: ["US"]
  WeightingLookupTableData: "OB"
  VolumetricAnnotationSequence: "SQ"
  ReferencedStructuredContextSequence: "SQ"
  ReferencedContentItem: "UI"
  VolumetricPresentationInputAnnotationSequence: "SQ"
  AnnotationClipping: "CS"
  PresentationAnimationStyle: "CS"
  RecommendedAnimationRate: "FD"
  AnimationCurveSequence: "SQ"
  AnimationStepSize: "FD"
  SwivelRange: "FD"
  VolumetricCurveUpDirections: "OD"
  VolumeStreamSequence: "SQ"
  RGBATransferFunctionDescription: "LO"
  AdvancedBlendingSequence: "SQ"
  BlendingInputNumber: "US"
  BlendingDisplayInputSequence: "SQ"
  BlendingDisplaySequence: "SQ"
  BlendingMode: "CS"
  TimeSeriesBlending: "CS"
  GeometryForDisplay: "CS"
  ThresholdSequence: "SQ"
  ThresholdValueSequence: "SQ"
  ThresholdType: "CS"
  ThresholdValue: "FD"
  HangingProtocolName: "SH"
  HangingProtocolDescription: "LO"
  HangingProtocolLevel: "CS"
  HangingProtocolCreator: "LO"
  HangingProtocolCreationDateTime: "DT"
  HangingProtocolDefinitionSequence: "SQ"
  HangingProtocolUserIdentificationCodeSequence: "SQ"
  HangingProtocolUserGroupName: "LO"
  SourceHangingProtocolSequence: "SQ"
  NumberOfPriorsReferenced: "US"
  ImageSetsSequence: "SQ"
  ImageSetSelectorSequence: "SQ"
  ImageSetSelectorUsageFlag: "CS"
  SelectorAttribute: "AT"
  SelectorValueNumber: "US"
  TimeBasedImageSetsSequence: "SQ"
  ImageSetNumber: "US"
  ImageSetSelectorCategory: "CS"
  RelativeTime: ["US"]
  RelativeTimeUnits: "CS"
  AbstractPriorValue: ["SS"]
  AbstractPriorCodeSequence: "SQ"
  ImageSetLabel: "LO"
  SelectorAttributeVR: "CS"
  SelectorSequencePointer: ["AT"]
  SelectorSequencePointerPrivateCreator: ["LO"]
  SelectorAttributePrivateCreator: "LO"
  SelectorAEValue: ["AE"]
  SelectorASValue: ["AS"]
  SelectorATValue: ["AT"]
  SelectorDAValue: ["DA"]
  SelectorCSValue: ["CS"]
  SelectorDTValue: ["DT"]
  SelectorISValue: ["IS"]
  SelectorOBValue: "OB"
  SelectorLOValue: ["LO"]
  SelectorOFValue: "OF"
  SelectorLTValue: "LT"
  SelectorOWValue: "OW"
  SelectorPNValue: ["PN"]
  SelectorTMValue: ["TM"]
  SelectorSHValue: ["SH"]
  SelectorUNValue: "UN"
  SelectorSTValue: "ST"
  SelectorUCValue: ["UC"]
  SelectorUTValue: "UT"
  SelectorURValue: "UR"
  SelectorDSValue: ["DS"]
  SelectorODValue: "OD"
  SelectorFDValue: ["FD"]
  SelectorOLValue: "OL"
  SelectorFLValue: ["FL"]
  SelectorULValue: ["UL"]
  SelectorUSValue: ["US"]
  SelectorSLValue: ["SL"]
  SelectorSSValue: ["SS"]
  SelectorUIValue: ["UI"]
  SelectorCodeSequenceValue: "SQ"
  SelectorOVValue: "OV"
  SelectorSVValue: ["SV"]
  SelectorUVValue: ["UV"]
  NumberOfScreens: "US"
  NominalScreenDefinitionSequence: "SQ"
  NumberOfVerticalPixels: "US"
  NumberOfHorizontalPixels: "US"
  DisplayEnvironmentSpatialPosition: ["FD"]
  ScreenMinimumGrayscaleBitDepth: "US"
  ScreenMinimumColorBitDepth: "US"
  ApplicationMaximumRepaintTime: "US"
  DisplaySetsSequence: "SQ"
  DisplaySetNumber: "US"
  DisplaySetLabel: "LO"
  DisplaySetPresentationGroup: "US"
  DisplaySetPresentationGroupDescription: "LO"
  PartialDataDisplayHandling: "CS"
  SynchronizedScrollingSequence: "SQ"
  DisplaySetScrollingGroup: ["US"]
  NavigationIndicatorSequence: "SQ"
  NavigationDisplaySet: "US"
  ReferenceDisplaySets: ["US"]
  ImageBoxesSequence: "SQ"
  ImageBoxNumber: "US"
  ImageBoxLayoutType: "CS"
  ImageBoxTileHorizontalDimension: "US"
  ImageBoxTileVerticalDimension: "US"
  ImageBoxScrollDirection: "CS"
  ImageBoxSmallScrollType: "CS"
  ImageBoxSmallScrollAmount: "US"
  ImageBoxLargeScrollType: "CS"
  ImageBoxLargeScrollAmount: "US"
  ImageBoxOverlapPriority: "US"
  CineRelativeToRealTime: "FD"
  FilterOperationsSequence: "SQ"
  FilterByCategory: "CS"
  FilterByAttributePresence: "CS"
  FilterByOperator: "CS"
  StructuredDisplayBackgroundCIELabValue: ["US"]
  EmptyImageBoxCIELabValue: ["US"]
  StructuredDisplayImageBoxSequence: "SQ"
  StructuredDisplayTextBoxSequence: "SQ"
  ReferencedFirstFrameSequence: "SQ"
  ImageBoxSynchronizationSequence: "SQ"
  SynchronizedImageBoxList: ["US"]
  TypeOfSynchronization: "CS"
  BlendingOperationType: "CS"
  ReformattingOperationType: "CS"
  ReformattingThickness: "FD"
  ReformattingInterval: "FD"
  ReformattingOperationInitialViewDirection: "CS"
  ThreeDRenderingType: ["CS"]
  SortingOperationsSequence: "SQ"
  SortByCategory: "CS"
  SortingDirection: "CS"
  DisplaySetPatientOrientation: ["CS"]
  VOIType: "CS"
  PseudoColorType: "CS"
  PseudoColorPaletteInstanceReferenceSequence: "SQ"
  ShowGrayscaleInverted: "CS"
  ShowImageTrueSizeFlag: "CS"
  ShowGraphicAnnotationFlag: "CS"
  ShowPatientDemographicsFlag: "CS"
  ShowAcquisitionTechniquesFlag: "CS"
  DisplaySetHorizontalJustification: "CS"
  DisplaySetVerticalJustification: "CS"
  ContinuationStartMeterset: "FD"
  ContinuationEndMeterset: "FD"
  ProcedureStepState: "CS"
  ProcedureStepProgressInformationSequence: "SQ"
  ProcedureStepProgress: "DS"
  ProcedureStepProgressDescription: "ST"
  ProcedureStepProgressParametersSequence: "SQ"
  ProcedureStepCommunicationsURISequence: "SQ"
  ContactURI: "UR"
  ContactDisplayName: "LO"
  ProcedureStepDiscontinuationReasonCodeSequence: "SQ"
  BeamTaskSequence: "SQ"
  BeamTaskType: "CS"
  BeamOrderIndexTrial: "IS"
  AutosequenceFlag: "CS"
  TableTopVerticalAdjustedPosition: "FD"
  TableTopLongitudinalAdjustedPosition: "FD"
  TableTopLateralAdjustedPosition: "FD"
  PatientSupportAdjustedAngle: "FD"
  TableTopEccentricAdjustedAngle: "FD"
  TableTopPitchAdjustedAngle: "FD"
  TableTopRollAdjustedAngle: "FD"
  DeliveryVerificationImageSequence: "SQ"
  VerificationImageTiming: "CS"
  DoubleExposureFlag: "CS"
  DoubleExposureOrdering: "CS"
  DoubleExposureMetersetTrial: "DS"
  DoubleExposureFieldDeltaTrial: ["DS"]
  RelatedReferenceRTImageSequence: "SQ"
  GeneralMachineVerificationSequence: "SQ"
  ConventionalMachineVerificationSequence: "SQ"
  IonMachineVerificationSequence: "SQ"
  FailedAttributesSequence: "SQ"
  OverriddenAttributesSequence: "SQ"
  ConventionalControlPointVerificationSequence: "SQ"
  IonControlPointVerificationSequence: "SQ"
  AttributeOccurrenceSequence: "SQ"
  AttributeOccurrencePointer: "AT"
  AttributeItemSelector: "UL"
  AttributeOccurrencePrivateCreator: "LO"
  SelectorSequencePointerItems: ["IS"]
  ScheduledProcedureStepPriority: "CS"
  WorklistLabel: "LO"
  ProcedureStepLabel: "LO"
  ScheduledProcessingParametersSequence: "SQ"
  PerformedProcessingParametersSequence: "SQ"
  UnifiedProcedureStepPerformedProcedureSequence: "SQ"
  RelatedProcedureStepSequence: "SQ"
  ProcedureStepRelationshipType: "LO"
  ReplacedProcedureStepSequence: "SQ"
  DeletionLock: "LO"
  ReceivingAE: "AE"
  RequestingAE: "AE"
  ReasonForCancellation: "LT"
  SCPStatus: "CS"
  SubscriptionListStatus: "CS"
  UnifiedProcedureStepListStatus: "CS"
  BeamOrderIndex: "UL"
  DoubleExposureMeterset: "FD"
  DoubleExposureFieldDelta: ["FD"]
  BrachyTaskSequence: "SQ"
  ContinuationStartTotalReferenceAirKerma: "DS"
  ContinuationEndTotalReferenceAirKerma: "DS"
  ContinuationPulseNumber: "IS"
  ChannelDeliveryOrderSequence: "SQ"
  ReferencedChannelNumber: "IS"
  StartCumulativeTimeWeight: "DS"
  EndCumulativeTimeWeight: "DS"
  OmittedChannelSequence: "SQ"
  ReasonForChannelOmission: "CS"
  ReasonForChannelOmissionDescription: "LO"
  ChannelDeliveryOrderIndex: "IS"
  ChannelDeliveryContinuationSequence: "SQ"
  OmittedApplicationSetupSequence: "SQ"
  ImplantAssemblyTemplateName: "LO"
  ImplantAssemblyTemplateIssuer: "LO"
  ImplantAssemblyTemplateVersion: "LO"
  ReplacedImplantAssemblyTemplateSequence: "SQ"
  ImplantAssemblyTemplateType: "CS"
  OriginalImplantAssemblyTemplateSequence: "SQ"
  DerivationImplantAssemblyTemplateSequence: "SQ"
  ImplantAssemblyTemplateTargetAnatomySequence: "SQ"
  ProcedureTypeCodeSequence: "SQ"
  SurgicalTechnique: "LO"
  ComponentTypesSequence: "SQ"
  ComponentTypeCodeSequence: "SQ"
  ExclusiveComponentType: "CS"
  MandatoryComponentType: "CS"
  ComponentSequence: "SQ"
  ComponentID: "US"
  ComponentAssemblySequence: "SQ"
  Component1ReferencedID: "US"
  Component1ReferencedMatingFeatureSetID: "US"
  Component1ReferencedMatingFeatureID: "US"
  Component2ReferencedID: "US"
  Component2ReferencedMatingFeatureSetID: "US"
  Component2ReferencedMatingFeatureID: "US"
  ImplantTemplateGroupName: "LO"
  ImplantTemplateGroupDescription: "ST"
  ImplantTemplateGroupIssuer: "LO"
  ImplantTemplateGroupVersion: "LO"
  ReplacedImplantTemplateGroupSequence: "SQ"
  ImplantTemplateGroupTargetAnatomySequence: "SQ"
  ImplantTemplateGroupMembersSequence: "SQ"
  ImplantTemplateGroupMemberID: "US"
  ThreeDImplantTemplateGroupMemberMatchingPoint: ["FD"]
  ThreeDImplantTemplateGroupMemberMatchingAxes: ["FD"]
  ImplantTemplateGroupMemberMatching2DCoordinatesSequence: "SQ"
  TwoDImplantTemplateGroupMemberMatchingPoint: ["FD"]
  TwoDImplantTemplateGroupMemberMatchingAxes: ["FD"]
  ImplantTemplateGroupVariationDimensionSequence: "SQ"
  ImplantTemplateGroupVariationDimensionName: "LO"
  ImplantTemplateGroupVariationDimensionRankSequence: "SQ"
  ReferencedImplantTemplateGroupMemberID: "US"
  ImplantTemplateGroupVariationDimensionRank: "US"
  SurfaceScanAcquisitionTypeCodeSequence: "SQ"
  SurfaceScanModeCodeSequence: "SQ"
  RegistrationMethodCodeSequence: "SQ"
  ShotDurationTime: "FD"
  ShotOffsetTime: "FD"
  SurfacePointPresentationValueData: ["US"]
  SurfacePointColorCIELabValueData: ["US"]
  UVMappingSequence: "SQ"
  TextureLabel: "SH"
  UValueData: "OF"
  VValueData: "OF"
  ReferencedTextureSequence: "SQ"
  ReferencedSurfaceDataSequence: "SQ"
  AssessmentSummary: "CS"
  AssessmentSummaryDescription: "UT"
  AssessedSOPInstanceSequence: "SQ"
  ReferencedComparisonSOPInstanceSequence: "SQ"
  NumberOfAssessmentObservations: "UL"
  AssessmentObservationsSequence: "SQ"
  ObservationSignificance: "CS"
  ObservationDescription: "UT"
  StructuredConstraintObservationSequence: "SQ"
  AssessedAttributeValueSequence: "SQ"
  AssessmentSetID: "LO"
  AssessmentRequesterSequence: "SQ"
  SelectorAttributeName: "LO"
  SelectorAttributeKeyword: "LO"
  AssessmentTypeCodeSequence: "SQ"
  ObservationBasisCodeSequence: "SQ"
  AssessmentLabel: "LO"
  ConstraintType: "CS"
  SpecificationSelectionGuidance: "UT"
  ConstraintValueSequence: "SQ"
  RecommendedDefaultValueSequence: "SQ"
  ConstraintViolationSignificance: "CS"
  ConstraintViolationCondition: "UT"
  ModifiableConstraintFlag: "CS"
  StorageMediaFileSetID: "SH"
  StorageMediaFileSetUID: "UI"
  IconImageSequence: "SQ"
  TopicTitle: "LO"
  TopicSubject: "ST"
  TopicAuthor: "LO"
  TopicKeywords: ["LO"]
  SOPInstanceStatus: "CS"
  SOPAuthorizationDateTime: "DT"
  SOPAuthorizationComment: "LT"
  AuthorizationEquipmentCertificationNumber: "LO"
  MACIDNumber: "US"
  MACCalculationTransferSyntaxUID: "UI"
  MACAlgorithm: "CS"
  DataElementsSigned: ["AT"]
  DigitalSignatureUID: "UI"
  DigitalSignatureDateTime: "DT"
  CertificateType: "CS"
  CertificateOfSigner: "OB"
  Signature: "OB"
  CertifiedTimestampType: "CS"
  CertifiedTimestamp: "OB"
  DigitalSignaturePurposeCodeSequence: "SQ"
  ReferencedDigitalSignatureSequence: "SQ"
  ReferencedSOPInstanceMACSequence: "SQ"
  MAC: "OB"
  EncryptedAttributesSequence: "SQ"
  EncryptedContentTransferSyntaxUID: "UI"
  EncryptedContent: "OB"
  ModifiedAttributesSequence: "SQ"
  NonconformingModifiedAttributesSequence: "SQ"
  NonconformingDataElementValue: "OB"
  OriginalAttributesSequence: "SQ"
  AttributeModificationDateTime: "DT"
  ModifyingSystem: "LO"
  SourceOfPreviousValues: "LO"
  ReasonForTheAttributeModification: "CS"
  InstanceOriginStatus: "CS"
  EscapeTriplet: ["US"]
  RunLengthTriplet: ["US"]
  HuffmanTableSize: "US"
  HuffmanTableTriplet: ["US"]
  ShiftTableSize: "US"
  ShiftTableTriplet: ["US"]
  ZonalMap: ["US"]
  NumberOfCopies: "IS"
  PrinterConfigurationSequence: "SQ"
  PrintPriority: "CS"
  MediumType: "CS"
  FilmDestination: "CS"
  FilmSessionLabel: "LO"
  MemoryAllocation: "IS"
  MaximumMemoryAllocation: "IS"
  ColorImagePrintingFlag: "CS"
  CollationFlag: "CS"
  AnnotationFlag: "CS"
  ImageOverlayFlag: "CS"
  PresentationLUTFlag: "CS"
  ImageBoxPresentationLUTFlag: "CS"
  MemoryBitDepth: "US"
  PrintingBitDepth: "US"
  MediaInstalledSequence: "SQ"
  OtherMediaAvailableSequence: "SQ"
  SupportedImageDisplayFormatsSequence: "SQ"
  ReferencedFilmBoxSequence: "SQ"
  ReferencedStoredPrintSequence: "SQ"
  ImageDisplayFormat: "ST"
  AnnotationDisplayFormatID: "CS"
  FilmOrientation: "CS"
  FilmSizeID: "CS"
  PrinterResolutionID: "CS"
  DefaultPrinterResolutionID: "CS"
  MagnificationType: "CS"
  SmoothingType: "CS"
  DefaultMagnificationType: "CS"
  OtherMagnificationTypesAvailable: ["CS"]
  DefaultSmoothingType: "CS"
  OtherSmoothingTypesAvailable: ["CS"]
  BorderDensity: "CS"
  EmptyImageDensity: "CS"
  MinDensity: "US"
  MaxDensity: "US"
  Trim: "CS"
  ConfigurationInformation: "ST"
  ConfigurationInformationDescription: "LT"
  MaximumCollatedFilms: "IS"
  Illumination: "US"
  ReflectedAmbientLight: "US"
  PrinterPixelSpacing: ["DS"]
  ReferencedFilmSessionSequence: "SQ"
  ReferencedImageBoxSequence: "SQ"
  ReferencedBasicAnnotationBoxSequence: "SQ"
  ImageBoxPosition: "US"
  Polarity: "CS"
  RequestedImageSize: "DS"
  RequestedDecimateCropBehavior: "CS"
  RequestedResolutionID: "CS"
  RequestedImageSizeFlag: "CS"
  DecimateCropResult: "CS"
  BasicGrayscaleImageSequence: "SQ"
  BasicColorImageSequence: "SQ"
  ReferencedImageOverlayBoxSequence: "SQ"
  ReferencedVOILUTBoxSequence: "SQ"
  AnnotationPosition: "US"
  TextString: "LO"
  ReferencedOverlayPlaneSequence: "SQ"
  ReferencedOverlayPlaneGroups: ["US"]
  OverlayPixelDataSequence: "SQ"
  OverlayMagnificationType: "CS"
  OverlaySmoothingType: "CS"
  OverlayOrImageMagnification: "CS"
  MagnifyToNumberOfColumns: "US"
  OverlayForegroundDensity: "CS"
  OverlayBackgroundDensity: "CS"
  OverlayMode: "CS"
  ThresholdDensity: "CS"
  ReferencedImageBoxSequenceRetired: "SQ"
  PresentationLUTSequence: "SQ"
  PresentationLUTShape: "CS"
  ReferencedPresentationLUTSequence: "SQ"
  PrintJobID: "SH"
  ExecutionStatus: "CS"
  ExecutionStatusInfo: "CS"
  CreationDate: "DA"
  CreationTime: "TM"
  Originator: "AE"
  DestinationAE: "AE"
  OwnerID: "SH"
  NumberOfFilms: "IS"
  ReferencedPrintJobSequencePullStoredPrint: "SQ"
  PrinterStatus: "CS"
  PrinterStatusInfo: "CS"
  PrinterName: "LO"
  PrintQueueID: "SH"
  QueueStatus: "CS"
  PrintJobDescriptionSequence: "SQ"
  ReferencedPrintJobSequence: "SQ"
  PrintManagementCapabilitiesSequence: "SQ"
  PrinterCharacteristicsSequence: "SQ"
  FilmBoxContentSequence: "SQ"
  ImageBoxContentSequence: "SQ"
  AnnotationContentSequence: "SQ"
  ImageOverlayBoxContentSequence: "SQ"
  PresentationLUTContentSequence: "SQ"
  ProposedStudySequence: "SQ"
  OriginalImageSequence: "SQ"
  LabelUsingInformationExtractedFromInstances: "CS"
  LabelText: "UT"
  LabelStyleSelection: "CS"
  MediaDisposition: "LT"
  BarcodeValue: "LT"
  BarcodeSymbology: "CS"
  AllowMediaSplitting: "CS"
  IncludeNonDICOMObjects: "CS"
  IncludeDisplayApplication: "CS"
  PreserveCompositeInstancesAfterMediaCreation: "CS"
  TotalNumberOfPiecesOfMediaCreated: "US"
  RequestedMediaApplicationProfile: "LO"
  ReferencedStorageMediaSequence: "SQ"
  FailureAttributes: ["AT"]
  AllowLossyCompression: "CS"
  RequestPriority: "CS"
  RTImageLabel: "SH"
  RTImageName: "LO"
  RTImageDescription: "ST"
  ReportedValuesOrigin: "CS"
  RTImagePlane: "CS"
  XRayImageReceptorTranslation: ["DS"]
  XRayImageReceptorAngle: "DS"
  RTImageOrientation: ["DS"]
  ImagePlanePixelSpacing: ["DS"]
  RTImagePosition: ["DS"]
  RadiationMachineName: "SH"
  RadiationMachineSAD: "DS"
  RadiationMachineSSD: "DS"
  RTImageSID: "DS"
  SourceToReferenceObjectDistance: "DS"
  FractionNumber: "IS"
  ExposureSequence: "SQ"
  MetersetExposure: "DS"
  DiaphragmPosition: ["DS"]
  FluenceMapSequence: "SQ"
  FluenceDataSource: "CS"
  FluenceDataScale: "DS"
  PrimaryFluenceModeSequence: "SQ"
  FluenceMode: "CS"
  FluenceModeID: "SH"
  DVHType: "CS"
  DoseUnits: "CS"
  DoseType: "CS"
  SpatialTransformOfDose: "CS"
  DoseComment: "LO"
  NormalizationPoint: ["DS"]
  DoseSummationType: "CS"
  GridFrameOffsetVector: ["DS"]
  DoseGridScaling: "DS"
  RTDoseROISequence: "SQ"
  DoseValue: "DS"
  TissueHeterogeneityCorrection: ["CS"]
  DVHNormalizationPoint: ["DS"]
  DVHNormalizationDoseValue: "DS"
  DVHSequence: "SQ"
  DVHDoseScaling: "DS"
  DVHVolumeUnits: "CS"
  DVHNumberOfBins: "IS"
  DVHData: ["DS"]
  DVHReferencedROISequence: "SQ"
  DVHROIContributionType: "CS"
  DVHMinimumDose: "DS"
  DVHMaximumDose: "DS"
  DVHMeanDose: "DS"
  StructureSetLabel: "SH"
  StructureSetName: "LO"
  StructureSetDescription: "ST"
  StructureSetDate: "DA"
  StructureSetTime: "TM"
  ReferencedFrameOfReferenceSequence: "SQ"
  RTReferencedStudySequence: "SQ"
  RTReferencedSeriesSequence: "SQ"
  ContourImageSequence: "SQ"
  PredecessorStructureSetSequence: "SQ"
  StructureSetROISequence: "SQ"
  ROINumber: "IS"
  ReferencedFrameOfReferenceUID: "UI"
  ROIName: "LO"
  ROIDescription: "ST"
  ROIDisplayColor: ["IS"]
  ROIVolume: "DS"
  RTRelatedROISequence: "SQ"
  RTROIRelationship: "CS"
  ROIGenerationAlgorithm: "CS"
  ROIDerivationAlgorithmIdentificationSequence: "SQ"
  ROIGenerationDescription: "LO"
  ROIContourSequence: "SQ"
  ContourSequence: "SQ"
  ContourGeometricType: "CS"
  ContourSlabThickness: "DS"
  ContourOffsetVector: ["DS"]
  NumberOfContourPoints: "IS"
  ContourNumber: "IS"
  AttachedContours: ["IS"]
  SourcePixelPlanesCharacteristicsSequence: "SQ"
  ContourData: ["DS"]
  RTROIObservationsSequence: "SQ"
  ObservationNumber: "IS"
  ReferencedROINumber: "IS"
  ROIObservationLabel: "SH"
  RTROIIdentificationCodeSequence: "SQ"
  ROIObservationDescription: "ST"
  RelatedRTROIObservationsSequence: "SQ"
  RTROIInterpretedType: "CS"
  ROIInterpreter: "PN"
  ROIPhysicalPropertiesSequence: "SQ"
  ROIPhysicalProperty: "CS"
  ROIPhysicalPropertyValue: "DS"
  ROIElementalCompositionSequence: "SQ"
  ROIElementalCompositionAtomicNumber: "US"
  ROIElementalCompositionAtomicMassFraction: "FL"
  AdditionalRTROIIdentificationCodeSequence: "SQ"
  FrameOfReferenceRelationshipSequence: "SQ"
  RelatedFrameOfReferenceUID: "UI"
  FrameOfReferenceTransformationType: "CS"
  FrameOfReferenceTransformationMatrix: ["DS"]
  FrameOfReferenceTransformationComment: "LO"
  PatientLocationCoordinatesSequence: "SQ"
  PatientLocationCoordinatesCodeSequence: "SQ"
  PatientSupportPositionSequence: "SQ"
  MeasuredDoseReferenceSequence: "SQ"
  MeasuredDoseDescription: "ST"
  MeasuredDoseType: "CS"
  MeasuredDoseValue: "DS"
  TreatmentSessionBeamSequence: "SQ"
  TreatmentSessionIonBeamSequence: "SQ"
  CurrentFractionNumber: "IS"
  TreatmentControlPointDate: "DA"
  TreatmentControlPointTime: "TM"
  TreatmentTerminationStatus: "CS"
  TreatmentTerminationCode: "SH"
  TreatmentVerificationStatus: "CS"
  ReferencedTreatmentRecordSequence: "SQ"
  SpecifiedPrimaryMeterset: "DS"
  SpecifiedSecondaryMeterset: "DS"
  DeliveredPrimaryMeterset: "DS"
  DeliveredSecondaryMeterset: "DS"
  SpecifiedTreatmentTime: "DS"
  DeliveredTreatmentTime: "DS"
  ControlPointDeliverySequence: "SQ"
  IonControlPointDeliverySequence: "SQ"
  SpecifiedMeterset: "DS"
  DeliveredMeterset: "DS"
  MetersetRateSet: "FL"
  MetersetRateDelivered: "FL"
  ScanSpotMetersetsDelivered: ["FL"]
  DoseRateDelivered: "DS"
  TreatmentSummaryCalculatedDoseReferenceSequence: "SQ"
  CumulativeDoseToDoseReference: "DS"
  FirstTreatmentDate: "DA"
  MostRecentTreatmentDate: "DA"
  NumberOfFractionsDelivered: "IS"
  OverrideSequence: "SQ"
  ParameterSequencePointer: "AT"
  OverrideParameterPointer: "AT"
  ParameterItemIndex: "IS"
  MeasuredDoseReferenceNumber: "IS"
  ParameterPointer: "AT"
  OverrideReason: "ST"
  ParameterValueNumber: "US"
  CorrectedParameterSequence: "SQ"
  CorrectionValue: "FL"
  CalculatedDoseReferenceSequence: "SQ"
  CalculatedDoseReferenceNumber: "IS"
  CalculatedDoseReferenceDescription: "ST"
  CalculatedDoseReferenceDoseValue: "DS"
  StartMeterset: "DS"
  EndMeterset: "DS"
  ReferencedMeasuredDoseReferenceSequence: "SQ"
  ReferencedMeasuredDoseReferenceNumber: "IS"
  ReferencedCalculatedDoseReferenceSequence: "SQ"
  ReferencedCalculatedDoseReferenceNumber: "IS"
  BeamLimitingDeviceLeafPairsSequence: "SQ"
  RecordedWedgeSequence: "SQ"
  RecordedCompensatorSequence: "SQ"
  RecordedBlockSequence: "SQ"
  RecordedBlockSlabSequence: "SQ"
  TreatmentSummaryMeasuredDoseReferenceSequence: "SQ"
  RecordedSnoutSequence: "SQ"
  RecordedRangeShifterSequence: "SQ"
  RecordedLateralSpreadingDeviceSequence: "SQ"
  RecordedRangeModulatorSequence: "SQ"
  RecordedSourceSequence: "SQ"
  SourceSerialNumber: "LO"
  TreatmentSessionApplicationSetupSequence: "SQ"
  ApplicationSetupCheck: "CS"
  RecordedBrachyAccessoryDeviceSequence: "SQ"
  ReferencedBrachyAccessoryDeviceNumber: "IS"
  RecordedChannelSequence: "SQ"
  SpecifiedChannelTotalTime: "DS"
  DeliveredChannelTotalTime: "DS"
  SpecifiedNumberOfPulses: "IS"
  DeliveredNumberOfPulses: "IS"
  SpecifiedPulseRepetitionInterval: "DS"
  DeliveredPulseRepetitionInterval: "DS"
  RecordedSourceApplicatorSequence: "SQ"
  ReferencedSourceApplicatorNumber: "IS"
  RecordedChannelShieldSequence: "SQ"
  ReferencedChannelShieldNumber: "IS"
  BrachyControlPointDeliveredSequence: "SQ"
  SafePositionExitDate: "DA"
  SafePositionExitTime: "TM"
  SafePositionReturnDate: "DA"
  SafePositionReturnTime: "TM"
  PulseSpecificBrachyControlPointDeliveredSequence: "SQ"
  PulseNumber: "US"
  BrachyPulseControlPointDeliveredSequence: "SQ"
  CurrentTreatmentStatus: "CS"
  TreatmentStatusComment: "ST"
  FractionGroupSummarySequence: "SQ"
  ReferencedFractionNumber: "IS"
  FractionGroupType: "CS"
  BeamStopperPosition: "CS"
  FractionStatusSummarySequence: "SQ"
  TreatmentDate: "DA"
  TreatmentTime: "TM"
  RTPlanLabel: "SH"
  RTPlanName: "LO"
  RTPlanDescription: "ST"
  RTPlanDate: "DA"
  RTPlanTime: "TM"
  TreatmentProtocols: ["LO"]
  PlanIntent: "CS"
  TreatmentSites: ["LO"]
  RTPlanGeometry: "CS"
  PrescriptionDescription: "ST"
  DoseReferenceSequence: "SQ"
  DoseReferenceNumber: "IS"
  DoseReferenceUID: "UI"
  DoseReferenceStructureType: "CS"
  NominalBeamEnergyUnit: "CS"
  DoseReferenceDescription: "LO"
  DoseReferencePointCoordinates: ["DS"]
  NominalPriorDose: "DS"
  DoseReferenceType: "CS"
  ConstraintWeight: "DS"
  DeliveryWarningDose: "DS"
  DeliveryMaximumDose: "DS"
  TargetMinimumDose: "DS"
  TargetPrescriptionDose: "DS"
  TargetMaximumDose: "DS"
  TargetUnderdoseVolumeFraction: "DS"
  OrganAtRiskFullVolumeDose: "DS"
  OrganAtRiskLimitDose: "DS"
  OrganAtRiskMaximumDose: "DS"
  OrganAtRiskOverdoseVolumeFraction: "DS"
  ToleranceTableSequence: "SQ"
  ToleranceTableNumber: "IS"
  ToleranceTableLabel: "SH"
  GantryAngleTolerance: "DS"
  BeamLimitingDeviceAngleTolerance: "DS"
  BeamLimitingDeviceToleranceSequence: "SQ"
  BeamLimitingDevicePositionTolerance: "DS"
  SnoutPositionTolerance: "FL"
  PatientSupportAngleTolerance: "DS"
  TableTopEccentricAngleTolerance: "DS"
  TableTopPitchAngleTolerance: "FL"
  TableTopRollAngleTolerance: "FL"
  TableTopVerticalPositionTolerance: "DS"
  TableTopLongitudinalPositionTolerance: "DS"
  TableTopLateralPositionTolerance: "DS"
  RTPlanRelationship: "CS"
  FractionGroupSequence: "SQ"
  FractionGroupNumber: "IS"
  FractionGroupDescription: "LO"
  NumberOfFractionsPlanned: "IS"
  NumberOfFractionPatternDigitsPerDay: "IS"
  RepeatFractionCycleLength: "IS"
  FractionPattern: "LT"
  NumberOfBeams: "IS"
  BeamDoseSpecificationPoint: ["DS"]
  ReferencedDoseReferenceUID: "UI"
  BeamDose: "DS"
  BeamMeterset: "DS"
  BeamDosePointDepth: "FL"
  BeamDosePointEquivalentDepth: "FL"
  BeamDosePointSSD: "FL"
  BeamDoseMeaning: "CS"
  BeamDoseVerificationControlPointSequence: "SQ"
  AverageBeamDosePointDepth: "FL"
  AverageBeamDosePointEquivalentDepth: "FL"
  AverageBeamDosePointSSD: "FL"
  BeamDoseType: "CS"
  AlternateBeamDose: "DS"
  AlternateBeamDoseType: "CS"
  DepthValueAveragingFlag: "CS"
  BeamDosePointSourceToExternalContourDistance: "DS"
  NumberOfBrachyApplicationSetups: "IS"
  BrachyApplicationSetupDoseSpecificationPoint: ["DS"]
  BrachyApplicationSetupDose: "DS"
  BeamSequence: "SQ"
  TreatmentMachineName: "SH"
  PrimaryDosimeterUnit: "CS"
  SourceAxisDistance: "DS"
  BeamLimitingDeviceSequence: "SQ"
  RTBeamLimitingDeviceType: "CS"
  SourceToBeamLimitingDeviceDistance: "DS"
  IsocenterToBeamLimitingDeviceDistance: "FL"
  NumberOfLeafJawPairs: "IS"
  LeafPositionBoundaries: ["DS"]
  BeamNumber: "IS"
  BeamName: "LO"
  BeamDescription: "ST"
  BeamType: "CS"
  BeamDeliveryDurationLimit: "FD"
  RadiationType: "CS"
  HighDoseTechniqueType: "CS"
  ReferenceImageNumber: "IS"
  PlannedVerificationImageSequence: "SQ"
  ImagingDeviceSpecificAcquisitionParameters: ["LO"]
  TreatmentDeliveryType: "CS"
  NumberOfWedges: "IS"
  WedgeSequence: "SQ"
  WedgeNumber: "IS"
  WedgeType: "CS"
  WedgeID: "SH"
  WedgeAngle: "IS"
  WedgeFactor: "DS"
  TotalWedgeTrayWaterEquivalentThickness: "FL"
  WedgeOrientation: "DS"
  IsocenterToWedgeTrayDistance: "FL"
  SourceToWedgeTrayDistance: "DS"
  WedgeThinEdgePosition: "FL"
  BolusID: "SH"
  BolusDescription: "ST"
  EffectiveWedgeAngle: "DS"
  NumberOfCompensators: "IS"
  MaterialID: "SH"
  TotalCompensatorTrayFactor: "DS"
  CompensatorSequence: "SQ"
  CompensatorNumber: "IS"
  CompensatorID: "SH"
  SourceToCompensatorTrayDistance: "DS"
  CompensatorRows: "IS"
  CompensatorColumns: "IS"
  CompensatorPixelSpacing: ["DS"]
  CompensatorPosition: ["DS"]
  CompensatorTransmissionData: ["DS"]
  CompensatorThicknessData: ["DS"]
  NumberOfBoli: "IS"
  CompensatorType: "CS"
  CompensatorTrayID: "SH"
  NumberOfBlocks: "IS"
  TotalBlockTrayFactor: "DS"
  TotalBlockTrayWaterEquivalentThickness: "FL"
  BlockSequence: "SQ"
  BlockTrayID: "SH"
  SourceToBlockTrayDistance: "DS"
  IsocenterToBlockTrayDistance: "FL"
  BlockType: "CS"
  AccessoryCode: "LO"
  BlockDivergence: "CS"
  BlockMountingPosition: "CS"
  BlockNumber: "IS"
  BlockName: "LO"
  BlockThickness: "DS"
  BlockTransmission: "DS"
  BlockNumberOfPoints: "IS"
  BlockData: ["DS"]
  ApplicatorSequence: "SQ"
  ApplicatorID: "SH"
  ApplicatorType: "CS"
  ApplicatorDescription: "LO"
  CumulativeDoseReferenceCoefficient: "DS"
  FinalCumulativeMetersetWeight: "DS"
  NumberOfControlPoints: "IS"
  ControlPointSequence: "SQ"
  ControlPointIndex: "IS"
  NominalBeamEnergy: "DS"
  DoseRateSet: "DS"
  WedgePositionSequence: "SQ"
  WedgePosition: "CS"
  BeamLimitingDevicePositionSequence: "SQ"
  LeafJawPositions: ["DS"]
  GantryAngle: "DS"
  GantryRotationDirection: "CS"
  BeamLimitingDeviceAngle: "DS"
  BeamLimitingDeviceRotationDirection: "CS"
  PatientSupportAngle: "DS"
  PatientSupportRotationDirection: "CS"
  TableTopEccentricAxisDistance: "DS"
  TableTopEccentricAngle: "DS"
  TableTopEccentricRotationDirection: "CS"
  TableTopVerticalPosition: "DS"
  TableTopLongitudinalPosition: "DS"
  TableTopLateralPosition: "DS"
  IsocenterPosition: ["DS"]
  SurfaceEntryPoint: ["DS"]
  SourceToSurfaceDistance: "DS"
  AverageBeamDosePointSourceToExternalContourDistance: "FL"
  SourceToExternalContourDistance: "FL"
  ExternalContourEntryPoint: ["FL"]
  CumulativeMetersetWeight: "DS"
  TableTopPitchAngle: "FL"
  TableTopPitchRotationDirection: "CS"
  TableTopRollAngle: "FL"
  TableTopRollRotationDirection: "CS"
  HeadFixationAngle: "FL"
  GantryPitchAngle: "FL"
  GantryPitchRotationDirection: "CS"
  GantryPitchAngleTolerance: "FL"
  FixationEye: "CS"
  ChairHeadFramePosition: "DS"
  HeadFixationAngleTolerance: "DS"
  ChairHeadFramePositionTolerance: "DS"
  FixationLightAzimuthalAngleTolerance: "DS"
  FixationLightPolarAngleTolerance: "DS"
  PatientSetupSequence: "SQ"
  PatientSetupNumber: "IS"
  PatientSetupLabel: "LO"
  PatientAdditionalPosition: "LO"
  FixationDeviceSequence: "SQ"
  FixationDeviceType: "CS"
  FixationDeviceLabel: "SH"
  FixationDeviceDescription: "ST"
  FixationDevicePosition: "SH"
  FixationDevicePitchAngle: "FL"
  FixationDeviceRollAngle: "FL"
  ShieldingDeviceSequence: "SQ"
  ShieldingDeviceType: "CS"
  ShieldingDeviceLabel: "SH"
  ShieldingDeviceDescription: "ST"
  ShieldingDevicePosition: "SH"
  SetupTechnique: "CS"
  SetupTechniqueDescription: "ST"
  SetupDeviceSequence: "SQ"
  SetupDeviceType: "CS"
  SetupDeviceLabel: "SH"
  SetupDeviceDescription: "ST"
  SetupDeviceParameter: "DS"
  SetupReferenceDescription: "ST"
  TableTopVerticalSetupDisplacement: "DS"
  TableTopLongitudinalSetupDisplacement: "DS"
  TableTopLateralSetupDisplacement: "DS"
  BrachyTreatmentTechnique: "CS"
  BrachyTreatmentType: "CS"
  TreatmentMachineSequence: "SQ"
  SourceSequence: "SQ"
  SourceNumber: "IS"
  SourceType: "CS"
  SourceManufacturer: "LO"
  ActiveSourceDiameter: "DS"
  ActiveSourceLength: "DS"
  SourceModelID: "SH"
  SourceDescription: "LO"
  SourceEncapsulationNominalThickness: "DS"
  SourceEncapsulationNominalTransmission: "DS"
  SourceIsotopeName: "LO"
  SourceIsotopeHalfLife: "DS"
  SourceStrengthUnits: "CS"
  ReferenceAirKermaRate: "DS"
  SourceStrength: "DS"
  SourceStrengthReferenceDate: "DA"
  SourceStrengthReferenceTime: "TM"
  ApplicationSetupSequence: "SQ"
  ApplicationSetupType: "CS"
  ApplicationSetupNumber: "IS"
  ApplicationSetupName: "LO"
  ApplicationSetupManufacturer: "LO"
  TemplateNumber: "IS"
  TemplateType: "SH"
  TemplateName: "LO"
  TotalReferenceAirKerma: "DS"
  BrachyAccessoryDeviceSequence: "SQ"
  BrachyAccessoryDeviceNumber: "IS"
  BrachyAccessoryDeviceID: "SH"
  BrachyAccessoryDeviceType: "CS"
  BrachyAccessoryDeviceName: "LO"
  BrachyAccessoryDeviceNominalThickness: "DS"
  BrachyAccessoryDeviceNominalTransmission: "DS"
  ChannelEffectiveLength: "DS"
  ChannelInnerLength: "DS"
  AfterloaderChannelID: "SH"
  SourceApplicatorTipLength: "DS"
  ChannelSequence: "SQ"
  ChannelNumber: "IS"
  ChannelLength: "DS"
  ChannelTotalTime: "DS"
  SourceMovementType: "CS"
  NumberOfPulses: "IS"
  PulseRepetitionInterval: "DS"
  SourceApplicatorNumber: "IS"
  SourceApplicatorID: "SH"
  SourceApplicatorType: "CS"
  SourceApplicatorName: "LO"
  SourceApplicatorLength: "DS"
  SourceApplicatorManufacturer: "LO"
  SourceApplicatorWallNominalThickness: "DS"
  SourceApplicatorWallNominalTransmission: "DS"
  SourceApplicatorStepSize: "DS"
  ApplicatorShapeReferencedROINumber: "IS"
  TransferTubeNumber: "IS"
  TransferTubeLength: "DS"
  ChannelShieldSequence: "SQ"
  ChannelShieldNumber: "IS"
  ChannelShieldID: "SH"
  ChannelShieldName: "LO"
  ChannelShieldNominalThickness: "DS"
  ChannelShieldNominalTransmission: "DS"
  FinalCumulativeTimeWeight: "DS"
  BrachyControlPointSequence: "SQ"
  ControlPointRelativePosition: "DS"
  ControlPoint3DPosition: ["DS"]
  CumulativeTimeWeight: "DS"
  CompensatorDivergence: "CS"
  CompensatorMountingPosition: "CS"
  SourceToCompensatorDistance: ["DS"]
  TotalCompensatorTrayWaterEquivalentThickness: "FL"
  IsocenterToCompensatorTrayDistance: "FL"
  CompensatorColumnOffset: "FL"
  IsocenterToCompensatorDistances: ["FL"]
  CompensatorRelativeStoppingPowerRatio: "FL"
  CompensatorMillingToolDiameter: "FL"
  IonRangeCompensatorSequence: "SQ"
  CompensatorDescription: "LT"
  RadiationMassNumber: "IS"
  RadiationAtomicNumber: "IS"
  RadiationChargeState: "SS"
  ScanMode: "CS"
  ModulatedScanModeType: "CS"
  VirtualSourceAxisDistances: ["FL"]
  SnoutSequence: "SQ"
  SnoutPosition: "FL"
  SnoutID: "SH"
  NumberOfRangeShifters: "IS"
  RangeShifterSequence: "SQ"
  RangeShifterNumber: "IS"
  RangeShifterID: "SH"
  RangeShifterType: "CS"
  RangeShifterDescription: "LO"
  NumberOfLateralSpreadingDevices: "IS"
  LateralSpreadingDeviceSequence: "SQ"
  LateralSpreadingDeviceNumber: "IS"
  LateralSpreadingDeviceID: "SH"
  LateralSpreadingDeviceType: "CS"
  LateralSpreadingDeviceDescription: "LO"
  LateralSpreadingDeviceWaterEquivalentThickness: "FL"
  NumberOfRangeModulators: "IS"
  RangeModulatorSequence: "SQ"
  RangeModulatorNumber: "IS"
  RangeModulatorID: "SH"
  RangeModulatorType: "CS"
  RangeModulatorDescription: "LO"
  BeamCurrentModulationID: "SH"
  PatientSupportType: "CS"
  PatientSupportID: "SH"
  PatientSupportAccessoryCode: "LO"
  TrayAccessoryCode: "LO"
  FixationLightAzimuthalAngle: "FL"
  FixationLightPolarAngle: "FL"
  MetersetRate: "FL"
  RangeShifterSettingsSequence: "SQ"
  RangeShifterSetting: "LO"
  IsocenterToRangeShifterDistance: "FL"
  RangeShifterWaterEquivalentThickness: "FL"
  LateralSpreadingDeviceSettingsSequence: "SQ"
  LateralSpreadingDeviceSetting: "LO"
  IsocenterToLateralSpreadingDeviceDistance: "FL"
  RangeModulatorSettingsSequence: "SQ"
  RangeModulatorGatingStartValue: "FL"
  RangeModulatorGatingStopValue: "FL"
  RangeModulatorGatingStartWaterEquivalentThickness: "FL"
  RangeModulatorGatingStopWaterEquivalentThickness: "FL"
  IsocenterToRangeModulatorDistance: "FL"
  ScanSpotTimeOffset: ["FL"]
  ScanSpotTuneID: "SH"
  ScanSpotPrescribedIndices: ["IS"]
  NumberOfScanSpotPositions: "IS"
  ScanSpotReordered: "CS"
  ScanSpotPositionMap: ["FL"]
  ScanSpotReorderingAllowed: "CS"
  ScanSpotMetersetWeights: ["FL"]
  ScanningSpotSize: ["FL"]
  ScanSpotSizesDelivered: ["FL"]
  NumberOfPaintings: "IS"
  IonToleranceTableSequence: "SQ"
  IonBeamSequence: "SQ"
  IonBeamLimitingDeviceSequence: "SQ"
  IonBlockSequence: "SQ"
  IonControlPointSequence: "SQ"
  IonWedgeSequence: "SQ"
  IonWedgePositionSequence: "SQ"
  ReferencedSetupImageSequence: "SQ"
  SetupImageComment: "ST"
  MotionSynchronizationSequence: "SQ"
  ControlPointOrientation: ["FL"]
  GeneralAccessorySequence: "SQ"
  GeneralAccessoryID: "SH"
  GeneralAccessoryDescription: "ST"
  GeneralAccessoryType: "CS"
  GeneralAccessoryNumber: "IS"
  SourceToGeneralAccessoryDistance: "FL"
  IsocenterToGeneralAccessoryDistance: "DS"
  ApplicatorGeometrySequence: "SQ"
  ApplicatorApertureShape: "CS"
  ApplicatorOpening: "FL"
  ApplicatorOpeningX: "FL"
  ApplicatorOpeningY: "FL"
  SourceToApplicatorMountingPositionDistance: "FL"
  NumberOfBlockSlabItems: "IS"
  BlockSlabSequence: "SQ"
  BlockSlabThickness: "DS"
  BlockSlabNumber: "US"
  DeviceMotionControlSequence: "SQ"
  DeviceMotionExecutionMode: "CS"
  DeviceMotionObservationMode: "CS"
  DeviceMotionParameterCodeSequence: "SQ"
  DistalDepthFraction: "FL"
  DistalDepth: "FL"
  NominalRangeModulationFractions: ["FL"]
  NominalRangeModulatedRegionDepths: ["FL"]
  DepthDoseParametersSequence: "SQ"
  DeliveredDepthDoseParametersSequence: "SQ"
  DeliveredDistalDepthFraction: "FL"
  DeliveredDistalDepth: "FL"
  DeliveredNominalRangeModulationFractions: ["FL"]
  DeliveredNominalRangeModulatedRegionDepths: ["FL"]
  DeliveredReferenceDoseDefinition: "CS"
  ReferenceDoseDefinition: "CS"
  RTControlPointIndex: "US"
  RadiationGenerationModeIndex: "US"
  ReferencedDefinedDeviceIndex: "US"
  RadiationDoseIdentificationIndex: "US"
  NumberOfRTControlPoints: "US"
  ReferencedRadiationGenerationModeIndex: "US"
  TreatmentPositionIndex: "US"
  ReferencedDeviceIndex: "US"
  TreatmentPositionGroupLabel: "LO"
  TreatmentPositionGroupUID: "UI"
  TreatmentPositionGroupSequence: "SQ"
  ReferencedTreatmentPositionIndex: "US"
  ReferencedRadiationDoseIdentificationIndex: "US"
  RTAccessoryHolderWaterEquivalentThickness: "FD"
  ReferencedRTAccessoryHolderDeviceIndex: "US"
  RTAccessoryHolderSlotExistenceFlag: "CS"
  RTAccessoryHolderSlotSequence: "SQ"
  RTAccessoryHolderSlotID: "LO"
  RTAccessoryHolderSlotDistance: "FD"
  RTAccessorySlotDistance: "FD"
  RTAccessoryHolderDefinitionSequence: "SQ"
  RTAccessoryDeviceSlotID: "LO"
  RTRadiationSequence: "SQ"
  RadiationDoseSequence: "SQ"
  RadiationDoseIdentificationSequence: "SQ"
  RadiationDoseIdentificationLabel: "LO"
  ReferenceDoseType: "CS"
  PrimaryDoseValueIndicator: "CS"
  DoseValuesSequence: "SQ"
  DoseValuePurpose: ["CS"]
  ReferenceDosePointCoordinates: ["FD"]
  RadiationDoseValuesParametersSequence: "SQ"
  MetersetToDoseMappingSequence: "SQ"
  ExpectedInVivoMeasurementValuesSequence: "SQ"
  ExpectedInVivoMeasurementValueIndex: "US"
  RadiationDoseInVivoMeasurementLabel: "LO"
  RadiationDoseCentralAxisDisplacement: ["FD"]
  RadiationDoseValue: "FD"
  RadiationDoseSourceToSkinDistance: "FD"
  RadiationDoseMeasurementPointCoordinates: ["FD"]
  RadiationDoseSourceToExternalContourDistance: "FD"
  RTToleranceSetSequence: "SQ"
  RTToleranceSetLabel: "LO"
  AttributeToleranceValuesSequence: "SQ"
  ToleranceValue: "FD"
  PatientSupportPositionToleranceSequence: "SQ"
  TreatmentTimeLimit: "FD"
  CArmPhotonElectronControlPointSequence: "SQ"
  ReferencedRTRadiationSequence: "SQ"
  ReferencedRTInstanceSequence: "SQ"
  ReferencedRTPatientSetupSequence: "SQ"
  SourceToPatientSurfaceDistance: "FD"
  TreatmentMachineSpecialModeCodeSequence: "SQ"
  IntendedNumberOfFractions: "US"
  RTRadiationSetIntent: "CS"
  RTRadiationPhysicalAndGeometricContentDetailFlag: "CS"
  RTRecordFlag: "CS"
  TreatmentDeviceIdentificationSequence: "SQ"
  ReferencedRTPhysicianIntentSequence: "SQ"
  CumulativeMeterset: "FD"
  DeliveryRate: "FD"
  DeliveryRateUnitSequence: "SQ"
  TreatmentPositionSequence: "SQ"
  RadiationSourceAxisDistance: "FD"
  NumberOfRTBeamLimitingDevices: "US"
  RTBeamLimitingDeviceProximalDistance: "FD"
  RTBeamLimitingDeviceDistalDistance: "FD"
  ParallelRTBeamDelimiterDeviceOrientationLabelCodeSequence: "SQ"
  BeamModifierOrientationAngle: "FD"
  FixedRTBeamDelimiterDeviceSequence: "SQ"
  ParallelRTBeamDelimiterDeviceSequence: "SQ"
  NumberOfParallelRTBeamDelimiters: "US"
  ParallelRTBeamDelimiterBoundaries: ["FD"]
  ParallelRTBeamDelimiterPositions: ["FD"]
  RTBeamLimitingDeviceOffset: ["FD"]
  RTBeamDelimiterGeometrySequence: "SQ"
  RTBeamLimitingDeviceDefinitionSequence: "SQ"
  ParallelRTBeamDelimiterOpeningMode: "CS"
  ParallelRTBeamDelimiterLeafMountingSide: ["CS"]
  PatientSetupUID: "UI"
  WedgeDefinitionSequence: "SQ"
  RadiationBeamWedgeAngle: "FD"
  RadiationBeamWedgeThinEdgeDistance: "FD"
  RadiationBeamEffectiveWedgeAngle: "FD"
  NumberOfWedgePositions: "US"
  RTBeamLimitingDeviceOpeningSequence: "SQ"
  NumberOfRTBeamLimitingDeviceOpenings: "US"
  RadiationDosimeterUnitSequence: "SQ"
  RTDeviceDistanceReferenceLocationCodeSequence: "SQ"
  RadiationDeviceConfigurationAndCommissioningKeySequence: "SQ"
  PatientSupportPositionParameterSequence: "SQ"
  PatientSupportPositionSpecificationMethod: "CS"
  PatientSupportPositionDeviceParameterSequence: "SQ"
  DeviceOrderIndex: "US"
  PatientSupportPositionParameterOrderIndex: "US"
  PatientSupportPositionDeviceToleranceSequence: "SQ"
  PatientSupportPositionToleranceOrderIndex: "US"
  CompensatorDefinitionSequence: "SQ"
  CompensatorMapOrientation: "CS"
  CompensatorProximalThicknessMap: "OF"
  CompensatorDistalThicknessMap: "OF"
  CompensatorBasePlaneOffset: "FD"
  CompensatorShapeFabricationCodeSequence: "SQ"
  CompensatorShapeSequence: "SQ"
  RadiationBeamCompensatorMillingToolDiameter: "FD"
  BlockDefinitionSequence: "SQ"
  BlockEdgeData: "OF"
  BlockOrientation: "CS"
  RadiationBeamBlockThickness: "FD"
  RadiationBeamBlockSlabThickness: "FD"
  BlockEdgeDataSequence: "SQ"
  NumberOfRTAccessoryHolders: "US"
  GeneralAccessoryDefinitionSequence: "SQ"
  NumberOfGeneralAccessories: "US"
  BolusDefinitionSequence: "SQ"
  NumberOfBoluses: "US"
  EquipmentFrameOfReferenceUID: "UI"
  EquipmentFrameOfReferenceDescription: "ST"
  EquipmentReferencePointCoordinatesSequence: "SQ"
  EquipmentReferencePointCodeSequence: "SQ"
  RTBeamLimitingDeviceAngle: "FD"
  SourceRollAngle: "FD"
  RadiationGenerationModeSequence: "SQ"
  RadiationGenerationModeLabel: "SH"
  RadiationGenerationModeDescription: "ST"
  RadiationGenerationModeMachineCodeSequence: "SQ"
  RadiationTypeCodeSequence: "SQ"
  NominalEnergy: "DS"
  MinimumNominalEnergy: "DS"
  MaximumNominalEnergy: "DS"
  RadiationFluenceModifierCodeSequence: "SQ"
  EnergyUnitCodeSequence: "SQ"
  NumberOfRadiationGenerationModes: "US"
  PatientSupportDevicesSequence: "SQ"
  NumberOfPatientSupportDevices: "US"
  RTBeamModifierDefinitionDistance: "FD"
  BeamAreaLimitSequence: "SQ"
  ReferencedRTPrescriptionSequence: "SQ"
  TreatmentSessionUID: "UI"
  RTRadiationUsage: "CS"
  ReferencedRTRadiationSetSequence: "SQ"
  ReferencedRTRadiationRecordSequence: "SQ"
  RTRadiationSetDeliveryNumber: "US"
  ClinicalFractionNumber: "US"
  RTTreatmentFractionCompletionStatus: "CS"
  RTRadiationSetUsage: "CS"
  TreatmentDeliveryContinuationFlag: "CS"
  TreatmentRecordContentOrigin: "CS"
  RTTreatmentTerminationStatus: "CS"
  RTTreatmentTerminationReasonCodeSequence: "SQ"
  MachineSpecificTreatmentTerminationCodeSequence: "SQ"
  RTRadiationSalvageRecordControlPointSequence: "SQ"
  StartingMetersetValueKnownFlag: "CS"
  TreatmentTerminationDescription: "ST"
  TreatmentToleranceViolationSequence: "SQ"
  TreatmentToleranceViolationCategory: "CS"
  TreatmentToleranceViolationAttributeSequence: "SQ"
  TreatmentToleranceViolationDescription: "ST"
  TreatmentToleranceViolationIdentification: "ST"
  TreatmentToleranceViolationDateTime: "DT"
  RecordedRTControlPointDateTime: "DT"
  ReferencedRadiationRTControlPointIndex: "US"
  AlternateValueSequence: "SQ"
  ConfirmationSequence: "SQ"
  InterlockSequence: "SQ"
  InterlockDateTime: "DT"
  InterlockDescription: "ST"
  InterlockOriginatingDeviceSequence: "SQ"
  InterlockCodeSequence: "SQ"
  InterlockResolutionCodeSequence: "SQ"
  InterlockResolutionUserSequence: "SQ"
  OverrideDateTime: "DT"
  TreatmentToleranceViolationTypeCodeSequence: "SQ"
  TreatmentToleranceViolationCauseCodeSequence: "SQ"
  MeasuredMetersetToDoseMappingSequence: "SQ"
  ReferencedExpectedInVivoMeasurementValueIndex: "US"
  DoseMeasurementDeviceCodeSequence: "SQ"
  AdditionalParameterRecordingInstanceSequence: "SQ"
  InterlockOriginDescription: "ST"
  RTPatientPositionScopeSequence: "SQ"
  ReferencedTreatmentPositionGroupUID: "UI"
  RadiationOrderIndex: "US"
  OmittedRadiationSequence: "SQ"
  ReasonForOmissionCodeSequence: "SQ"
  RTDeliveryStartPatientPositionSequence: "SQ"
  RTTreatmentPreparationPatientPositionSequence: "SQ"
  ReferencedRTTreatmentPreparationSequence: "SQ"
  ReferencedPatientSetupPhotoSequence: "SQ"
  PatientTreatmentPreparationMethodCodeSequence: "SQ"
  PatientTreatmentPreparationProcedureParameterDescription: "LT"
  PatientTreatmentPreparationDeviceSequence: "SQ"
  PatientTreatmentPreparationProcedureSequence: "SQ"
  PatientTreatmentPreparationProcedureCodeSequence: "SQ"
  PatientTreatmentPreparationMethodDescription: "LT"
  PatientTreatmentPreparationProcedureParameterSequence: "SQ"
  PatientSetupPhotoDescription: "LT"
  PatientTreatmentPreparationProcedureIndex: "US"
  ReferencedPatientSetupProcedureIndex: "US"
  RTRadiationTaskSequence: "SQ"
  RTPatientPositionDisplacementSequence: "SQ"
  RTPatientPositionSequence: "SQ"
  DisplacementReferenceLabel: "LO"
  DisplacementMatrix: ["FD"]
  PatientSupportDisplacementSequence: "SQ"
  DisplacementReferenceLocationCodeSequence: "SQ"
  RTRadiationSetDeliveryUsage: "CS"
  ReferencedRTPlanSequence: "SQ"
  ReferencedBeamSequence: "SQ"
  ReferencedBeamNumber: "IS"
  ReferencedReferenceImageNumber: "IS"
  StartCumulativeMetersetWeight: "DS"
  EndCumulativeMetersetWeight: "DS"
  ReferencedBrachyApplicationSetupSequence: "SQ"
  ReferencedBrachyApplicationSetupNumber: "IS"
  ReferencedSourceNumber: "IS"
  ReferencedFractionGroupSequence: "SQ"
  ReferencedFractionGroupNumber: "IS"
  ReferencedVerificationImageSequence: "SQ"
  ReferencedReferenceImageSequence: "SQ"
  ReferencedDoseReferenceSequence: "SQ"
  ReferencedDoseReferenceNumber: "IS"
  BrachyReferencedDoseReferenceSequence: "SQ"
  ReferencedStructureSetSequence: "SQ"
  ReferencedPatientSetupNumber: "IS"
  ReferencedDoseSequence: "SQ"
  ReferencedToleranceTableNumber: "IS"
  ReferencedBolusSequence: "SQ"
  ReferencedWedgeNumber: "IS"
  ReferencedCompensatorNumber: "IS"
  ReferencedBlockNumber: "IS"
  ReferencedControlPointIndex: "IS"
  ReferencedControlPointSequence: "SQ"
  ReferencedStartControlPointIndex: "IS"
  ReferencedStopControlPointIndex: "IS"
  ReferencedRangeShifterNumber: "IS"
  ReferencedLateralSpreadingDeviceNumber: "IS"
  ReferencedRangeModulatorNumber: "IS"
  OmittedBeamTaskSequence: "SQ"
  ReasonForOmission: "CS"
  ReasonForOmissionDescription: "LO"
  PrescriptionOverviewSequence: "SQ"
  TotalPrescriptionDose: "FL"
  PlanOverviewSequence: "SQ"
  PlanOverviewIndex: "US"
  ReferencedPlanOverviewIndex: "US"
  NumberOfFractionsIncluded: "US"
  DoseCalibrationConditionsSequence: "SQ"
  AbsorbedDoseToMetersetRatio: "FD"
  DelineatedRadiationFieldSize: ["FD"]
  DoseCalibrationConditionsVerifiedFlag: "CS"
  CalibrationReferencePointDepth: "FD"
  GatingBeamHoldTransitionSequence: "SQ"
  BeamHoldTransition: "CS"
  BeamHoldTransitionDateTime: "DT"
  BeamHoldOriginatingDeviceSequence: "SQ"
  ApprovalStatus: "CS"
  ReviewDate: "DA"
  ReviewTime: "TM"
  ReviewerName: "PN"
  RadiobiologicalDoseEffectSequence: "SQ"
  RadiobiologicalDoseEffectFlag: "CS"
  EffectiveDoseCalculationMethodCategoryCodeSequence: "SQ"
  EffectiveDoseCalculationMethodCodeSequence: "SQ"
  EffectiveDoseCalculationMethodDescription: "LO"
  ConceptualVolumeUID: "UI"
  OriginatingSOPInstanceReferenceSequence: "SQ"
  ConceptualVolumeConstituentSequence: "SQ"
  EquivalentConceptualVolumeInstanceReferenceSequence: "SQ"
  EquivalentConceptualVolumesSequence: "SQ"
  ReferencedConceptualVolumeUID: "UI"
  ConceptualVolumeCombinationExpression: "UT"
  ConceptualVolumeConstituentIndex: "US"
  ConceptualVolumeCombinationFlag: "CS"
  ConceptualVolumeCombinationDescription: "ST"
  ConceptualVolumeSegmentationDefinedFlag: "CS"
  ConceptualVolumeSegmentationReferenceSequence: "SQ"
  ConceptualVolumeConstituentSegmentationReferenceSequence: "SQ"
  ConstituentConceptualVolumeUID: "UI"
  DerivationConceptualVolumeSequence: "SQ"
  SourceConceptualVolumeUID: "UI"
  ConceptualVolumeDerivationAlgorithmSequence: "SQ"
  ConceptualVolumeDescription: "ST"
  SourceConceptualVolumeSequence: "SQ"
  AuthorIdentificationSequence: "SQ"
  ManufacturerModelVersion: "LO"
  DeviceAlternateIdentifier: "UC"
  DeviceAlternateIdentifierType: "CS"
  DeviceAlternateIdentifierFormat: "LT"
  SegmentationCreationTemplateLabel: "LO"
  SegmentationTemplateUID: "UI"
  ReferencedSegmentReferenceIndex: "US"
  SegmentReferenceSequence: "SQ"
  SegmentReferenceIndex: "US"
  DirectSegmentReferenceSequence: "SQ"
  CombinationSegmentReferenceSequence: "SQ"
  ConceptualVolumeSequence: "SQ"
  SegmentedRTAccessoryDeviceSequence: "SQ"
  SegmentCharacteristicsSequence: "SQ"
  RelatedSegmentCharacteristicsSequence: "SQ"
  SegmentCharacteristicsPrecedence: "US"
  RTSegmentAnnotationSequence: "SQ"
  SegmentAnnotationCategoryCodeSequence: "SQ"
  SegmentAnnotationTypeCodeSequence: "SQ"
  DeviceLabel: "LO"
  DeviceTypeCodeSequence: "SQ"
  SegmentAnnotationTypeModifierCodeSequence: "SQ"
  PatientEquipmentRelationshipCodeSequence: "SQ"
  ReferencedFiducialsUID: "UI"
  PatientTreatmentOrientationSequence: "SQ"
  UserContentLabel: "SH"
  UserContentLongLabel: "LO"
  EntityLabel: "SH"
  EntityName: "LO"
  EntityDescription: "ST"
  EntityLongLabel: "LO"
  DeviceIndex: "US"
  RTTreatmentPhaseIndex: "US"
  RTTreatmentPhaseUID: "UI"
  RTPrescriptionIndex: "US"
  RTSegmentAnnotationIndex: "US"
  BasisRTTreatmentPhaseIndex: "US"
  RelatedRTTreatmentPhaseIndex: "US"
  ReferencedRTTreatmentPhaseIndex: "US"
  ReferencedRTPrescriptionIndex: "US"
  ReferencedParentRTPrescriptionIndex: "US"
  ManufacturerDeviceIdentifier: "ST"
  InstanceLevelReferencedPerformedProcedureStepSequence: "SQ"
  RTTreatmentPhaseIntentPresenceFlag: "CS"
  RadiotherapyTreatmentType: "CS"
  TeletherapyRadiationType: ["CS"]
  BrachytherapySourceType: ["CS"]
  ReferencedRTTreatmentPhaseSequence: "SQ"
  ReferencedDirectSegmentInstanceSequence: "SQ"
  IntendedRTTreatmentPhaseSequence: "SQ"
  IntendedPhaseStartDate: "DA"
  IntendedPhaseEndDate: "DA"
  RTTreatmentPhaseIntervalSequence: "SQ"
  TemporalRelationshipIntervalAnchor: "CS"
  MinimumNumberOfIntervalDays: "FD"
  MaximumNumberOfIntervalDays: "FD"
  PertinentSOPClassesInStudy: ["UI"]
  PertinentSOPClassesInSeries: ["UI"]
  RTPrescriptionLabel: "LO"
  RTPhysicianIntentPredecessorSequence: "SQ"
  RTTreatmentApproachLabel: "LO"
  RTPhysicianIntentSequence: "SQ"
  RTPhysicianIntentIndex: "US"
  RTTreatmentIntentType: "CS"
  RTPhysicianIntentNarrative: "UT"
  RTProtocolCodeSequence: "SQ"
  ReasonForSuperseding: "ST"
  RTDiagnosisCodeSequence: "SQ"
  ReferencedRTPhysicianIntentIndex: "US"
  RTPhysicianIntentInputInstanceSequence: "SQ"
  RTAnatomicPrescriptionSequence: "SQ"
  PriorTreatmentDoseDescription: "UT"
  PriorTreatmentReferenceSequence: "SQ"
  DosimetricObjectiveEvaluationScope: "CS"
  TherapeuticRoleCategoryCodeSequence: "SQ"
  TherapeuticRoleTypeCodeSequence: "SQ"
  ConceptualVolumeOptimizationPrecedence: "US"
  ConceptualVolumeCategoryCodeSequence: "SQ"
  ConceptualVolumeBlockingConstraint: "CS"
  ConceptualVolumeTypeCodeSequence: "SQ"
  ConceptualVolumeTypeModifierCodeSequence: "SQ"
  RTPrescriptionSequence: "SQ"
  DosimetricObjectiveSequence: "SQ"
  DosimetricObjectiveTypeCodeSequence: "SQ"
  DosimetricObjectiveUID: "UI"
  ReferencedDosimetricObjectiveUID: "UI"
  DosimetricObjectiveParameterSequence: "SQ"
  ReferencedDosimetricObjectivesSequence: "SQ"
  AbsoluteDosimetricObjectiveFlag: "CS"
  DosimetricObjectiveWeight: "FD"
  DosimetricObjectivePurpose: "CS"
  PlanningInputInformationSequence: "SQ"
  TreatmentSite: "LO"
  TreatmentSiteCodeSequence: "SQ"
  FractionPatternSequence: "SQ"
  TreatmentTechniqueNotes: "UT"
  PrescriptionNotes: "UT"
  NumberOfIntervalFractions: "IS"
  NumberOfFractions: "US"
  IntendedDeliveryDuration: "US"
  FractionationNotes: "UT"
  RTTreatmentTechniqueCodeSequence: "SQ"
  PrescriptionNotesSequence: "SQ"
  FractionBasedRelationshipSequence: "SQ"
  FractionBasedRelationshipIntervalAnchor: "CS"
  MinimumHoursBetweenFractions: "FD"
  IntendedFractionStartTime: ["TM"]
  IntendedStartDayOfWeek: "LT"
  WeekdayFractionPatternSequence: "SQ"
  DeliveryTimeStructureCodeSequence: "SQ"
  TreatmentSiteModifierCodeSequence: "SQ"
  RoboticBaseLocationIndicator: "CS"
  RoboticPathNodeSetCodeSequence: "SQ"
  RoboticNodeIdentifier: "UL"
  RTTreatmentSourceCoordinates: ["FD"]
  RadiationSourceCoordinateSystemYawAngle: "FD"
  RadiationSourceCoordinateSystemRollAngle: "FD"
  RadiationSourceCoordinateSystemPitchAngle: "FD"
  RoboticPathControlPointSequence: "SQ"
  TomotherapeuticControlPointSequence: "SQ"
  TomotherapeuticLeafOpenDurations: ["FD"]
  TomotherapeuticLeafInitialClosedDurations: ["FD"]
  Arbitrary: "LT"
  TextComments: "LT"
  ResultsID: "SH"
  ResultsIDIssuer: "LO"
  ReferencedInterpretationSequence: "SQ"
  ReportProductionStatusTrial: "CS"
  InterpretationRecordedDate: "DA"
  InterpretationRecordedTime: "TM"
  InterpretationRecorder: "PN"
  ReferenceToRecordedSound: "LO"
  InterpretationTranscriptionDate: "DA"
  InterpretationTranscriptionTime: "TM"
  InterpretationTranscriber: "PN"
  InterpretationText: "ST"
  InterpretationAuthor: "PN"
  InterpretationApproverSequence: "SQ"
  InterpretationApprovalDate: "DA"
  InterpretationApprovalTime: "TM"
  PhysicianApprovingInterpretation: "PN"
  InterpretationDiagnosisDescription: "LT"
  InterpretationDiagnosisCodeSequence: "SQ"
  ResultsDistributionListSequence: "SQ"
  DistributionName: "PN"
  DistributionAddress: "LO"
  InterpretationID: "SH"
  InterpretationIDIssuer: "LO"
  InterpretationTypeID: "CS"
  InterpretationStatusID: "CS"
  Impressions: "ST"
  ResultsComments: "ST"
  LowEnergyDetectors: "CS"
  HighEnergyDetectors: "CS"
  DetectorGeometrySequence: "SQ"
  ThreatROIVoxelSequence: "SQ"
  ThreatROIBase: ["FL"]
  ThreatROIExtents: ["FL"]
  ThreatROIBitmap: "OB"
  RouteSegmentID: "SH"
  GantryType: "CS"
  OOIOwnerType: "CS"
  RouteSegmentSequence: "SQ"
  PotentialThreatObjectID: "US"
  ThreatSequence: "SQ"
  ThreatCategory: "CS"
  ThreatCategoryDescription: "LT"
  ATDAbilityAssessment: "CS"
  ATDAssessmentFlag: "CS"
  ATDAssessmentProbability: "FL"
  Mass: "FL"
  Density: "FL"
  ZEffective: "FL"
  BoardingPassID: "SH"
  CenterOfMass: ["FL"]
  CenterOfPTO: ["FL"]
  BoundingPolygon: ["FL"]
  RouteSegmentStartLocationID: "SH"
  RouteSegmentEndLocationID: "SH"
  RouteSegmentLocationIDType: "CS"
  AbortReason: ["CS"]
  VolumeOfPTO: "FL"
  AbortFlag: "CS"
  RouteSegmentStartTime: "DT"
  RouteSegmentEndTime: "DT"
  TDRType: "CS"
  InternationalRouteSegment: "CS"
  ThreatDetectionAlgorithmAndVersion: ["LO"]
  AssignedLocation: "SH"
  AlarmDecisionTime: "DT"
  AlarmDecision: "CS"
  NumberOfTotalObjects: "US"
  NumberOfAlarmObjects: "US"
  PTORepresentationSequence: "SQ"
  ATDAssessmentSequence: "SQ"
  TIPType: "CS"
  DICOSVersion: "CS"
  OOIOwnerCreationTime: "DT"
  OOIType: "CS"
  OOISize: ["FL"]
  AcquisitionStatus: "CS"
  BasisMaterialsCodeSequence: "SQ"
  PhantomType: "CS"
  OOIOwnerSequence: "SQ"
  ScanType: "CS"
  ItineraryID: "LO"
  ItineraryIDType: "SH"
  ItineraryIDAssigningAuthority: "LO"
  RouteID: "SH"
  RouteIDAssigningAuthority: "SH"
  InboundArrivalType: "CS"
  CarrierID: "SH"
  CarrierIDAssigningAuthority: "CS"
  SourceOrientation: ["FL"]
  SourcePosition: ["FL"]
  BeltHeight: "FL"
  AlgorithmRoutingCodeSequence: "SQ"
  TransportClassification: "CS"
  OOITypeDescriptor: "LT"
  TotalProcessingTime: "FL"
  DetectorCalibrationData: "OB"
  AdditionalScreeningPerformed: "CS"
  AdditionalInspectionSelectionCriteria: "CS"
  AdditionalInspectionMethodSequence: "SQ"
  AITDeviceType: "CS"
  QRMeasurementsSequence: "SQ"
  TargetMaterialSequence: "SQ"
  SNRThreshold: "FD"
  ImageScaleRepresentation: "DS"
  ReferencedPTOSequence: "SQ"
  ReferencedTDRInstanceSequence: "SQ"
  PTOLocationDescription: "ST"
  AnomalyLocatorIndicatorSequence: "SQ"
  AnomalyLocatorIndicator: ["FL"]
  PTORegionSequence: "SQ"
  InspectionSelectionCriteria: "CS"
  SecondaryInspectionMethodSequence: "SQ"
  PRCSToRCSOrientation: ["DS"]
  MACParametersSequence: "SQ"
  CurveDimensions: "US"
  NumberOfPoints: "US"
  TypeOfData: "CS"
  CurveDescription: "LO"
  AxisUnits: ["SH"]
  AxisLabels: ["SH"]
  DataValueRepresentation: "US"
  MinimumCoordinateValue: ["US"]
  MaximumCoordinateValue: ["US"]
  CurveRange: ["SH"]
  CurveDataDescriptor: ["US"]
  CoordinateStartValue: ["US"]
  CoordinateStepValue: ["US"]
  CurveActivationLayer: "CS"
  AudioType: "US"
  AudioSampleFormat: "US"
  NumberOfChannels: "US"
  NumberOfSamples: "UL"
  SampleRate: "UL"
  TotalTime: "UL"
  AudioSampleData: "OB|OW"
  AudioComments: "LT"
  CurveLabel: "LO"
  CurveReferencedOverlaySequence: "SQ"
  CurveReferencedOverlayGroup: "US"
  CurveData: "OB|OW"
  SharedFunctionalGroupsSequence: "SQ"
  PerFrameFunctionalGroupsSequence: "SQ"
  WaveformSequence: "SQ"
  ChannelMinimumValue: "OB|OW"
  ChannelMaximumValue: "OB|OW"
  WaveformBitsAllocated: "US"
  WaveformSampleInterpretation: "CS"
  WaveformPaddingValue: "OB|OW"
  WaveformData: "OB|OW"
  FirstOrderPhaseCorrectionAngle: "OF"
  SpectroscopyData: "OF"
  OverlayRows: "US"
  OverlayColumns: "US"
  OverlayPlanes: "US"
  NumberOfFramesInOverlay: "IS"
  OverlayDescription: "LO"
  OverlayType: "CS"
  OverlaySubtype: "LO"
  OverlayOrigin: ["SS"]
  ImageFrameOrigin: "US"
  OverlayPlaneOrigin: "US"
  OverlayCompressionCode: "CS"
  OverlayCompressionOriginator: "SH"
  OverlayCompressionLabel: "SH"
  OverlayCompressionDescription: "CS"
  OverlayCompressionStepPointers: ["AT"]
  OverlayRepeatInterval: "US"
  OverlayBitsGrouped: "US"
  OverlayBitsAllocated: "US"
  OverlayBitPosition: "US"
  OverlayFormat: "CS"
  OverlayLocation: "US"
  OverlayCodeLabel: ["CS"]
  OverlayNumberOfTables: "US"
  OverlayCodeTableLocation: ["AT"]
  OverlayBitsForCodeWord: "US"
  OverlayActivationLayer: "CS"
  OverlayDescriptorGray: "US"
  OverlayDescriptorRed: "US"
  OverlayDescriptorGreen: "US"
  OverlayDescriptorBlue: "US"
  OverlaysGray: ["US"]
  OverlaysRed: ["US"]
  OverlaysGreen: ["US"]
  OverlaysBlue: ["US"]
  ROIArea: "IS"
  ROIMean: "DS"
  ROIStandardDeviation: "DS"
  OverlayLabel: "LO"
  OverlayData: "OB|OW"
  OverlayComments: "LT"
  VariablePixelData: "OB|OW"
  VariableNextDataGroup: "US"
  VariableCoefficientsSDVN: "OW"
  VariableCoefficientsSDHN: "OW"
  VariableCoefficientsSDDN: "OW"
  ExtendedOffsetTable: "OV"
  ExtendedOffsetTableLengths: "OV"
  FloatPixelData: "OF"
  DoubleFloatPixelData: "OD"
  PixelData: "OB|OW"
  CoefficientsSDVN: "OW"
  CoefficientsSDHN: "OW"
  CoefficientsSDDN: "OW"
  DigitalSignaturesSequence: "SQ"
  DataSetTrailingPadding: "OB"
}
